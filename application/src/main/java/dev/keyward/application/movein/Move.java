package dev.keyward.application.movein;

import java.util.Map;

/** What the parts of one import share. */
record Move(
    ImportAccounts.Choices choices,
    History history,
    RoleMap roles,
    Map<String, String> issuers,
    Rivalries rivalries,
    Tally tally) {
  boolean writes() {
    return !choices.dryRun();
  }
}
