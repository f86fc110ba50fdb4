package dev.keyward.bootstrap.cli;

import dev.keyward.application.movein.ImportSummary;

/** An import's summary, as it is printed. */
final class ImportResults {
  private ImportResults() {}

  static Result of(ImportSummary summary, boolean dryRun) {
    Result result = new Result().with("dry_run", dryRun);
    add(result, "users", summary.users());
    add(result, "passkeys", summary.passkeys());
    return result
        .with("disabled_as_locked_out", summary.lockedOut())
        .with("need_confirmation", summary.unconfirmed())
        .with("need_recovery_link", summary.needRecoveryLink());
  }

  private static void add(Result result, String what, ImportSummary.Counts counts) {
    result
        .with(what + "_added", counts.added())
        .with(what + "_already_here", counts.alreadyHere())
        .with(what + "_left_out", counts.leftOut())
        .with(what + "_invalid", counts.invalid());
  }
}
