package dev.keyward.bootstrap.cli;

import dev.keyward.application.movein.ImportSummary;
import dev.keyward.domain.account.GroupName;
import java.util.Comparator;
import java.util.LinkedHashMap;

/** An import's summary, as it is printed. */
final class ImportResults {
  private static final int MAX_ROLES = 100;

  private ImportResults() {}

  static Result of(ImportSummary summary, boolean dryRun) {
    Result result = new Result().with("dry_run", dryRun);
    add(result, "users", summary.users());
    add(result, "passkeys", summary.passkeys());
    ImportSummary.Details details = summary.details();
    result
        .with("disabled_as_locked_out", summary.lockedOut())
        .with("need_confirmation", summary.unconfirmed())
        .with("need_recovery_link", summary.needRecoveryLink())
        .with("passkeys_for_another_rp_id", details.passkeysForAnotherRpId());
    add(result, "apps", details.apps());
    return result
        .with("carried", new Result(new LinkedHashMap<>(details.carried())))
        .with("left_behind", new Result(new LinkedHashMap<>(details.leftBehind())))
        .with("claim_names", details.claims())
        .with("providers_not_set_up", details.missingProviders())
        .with(
            "groups_already_in_use",
            details.roles().stream()
                .filter(ImportSummary.Role::inUse)
                .map(ImportResults::groupOf)
                .distinct()
                .toList())
        .with(
            "roles",
            details.roles().stream()
                .sorted(Comparator.comparing(ImportResults::isUnremarkable))
                .limit(MAX_ROLES)
                .map(ImportResults::role)
                .toList());
  }

  private static Result role(ImportSummary.Role role) {
    return new Result()
        .with("role", role.name())
        .with("group", groupOf(role))
        .with("users", role.users());
  }

  private static boolean isUnremarkable(ImportSummary.Role role) {
    return !role.inUse() && groupOf(role).equalsIgnoreCase(role.name());
  }

  private static String groupOf(ImportSummary.Role role) {
    return role.group().map(GroupName::text).orElse("");
  }

  private static void add(Result result, String what, ImportSummary.Counts counts) {
    result
        .with(what + "_added", counts.added())
        .with(what + "_already_here", counts.alreadyHere())
        .with(what + "_left_out", counts.leftOut())
        .with(what + "_invalid", counts.invalid());
  }
}
