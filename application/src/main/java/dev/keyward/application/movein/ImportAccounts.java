package dev.keyward.application.movein;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.movein.ImportListener.Part;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks an export whole, and only then writes. It adds what is missing, and replaces nothing. */
public final class ImportAccounts {
  /**
   * What the operator chose.
   *
   * @param groups the group for a role, or "" for none; only this leads into {@code admin}
   * @param providers the provider here for a provider's name there
   */
  public record Choices(
      boolean dryRun,
      boolean skipInvalid,
      boolean trustAddresses,
      Map<String, String> groups,
      Map<String, String> providers) {
    public Choices(boolean dryRun, boolean skipInvalid) {
      this(dryRun, skipInvalid, /* trustAddresses= */ false, Map.of(), Map.of());
    }
  }

  private final Adoptions adoptions;
  private final AccountStore accounts;
  private final PasskeyStore passkeys;
  private final AuditStore events;
  private final AuditLog audit;
  private final Transactions transactions;
  private final DeletedKeys deletedKeys;
  private final ImportDetails details;
  private final ImportApps apps;

  public ImportAccounts(
      Adoptions adoptions,
      AccountStore accounts,
      PasskeyStore passkeys,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      DeletedKeys deletedKeys,
      ImportDetails details,
      ImportApps apps) {
    this.details = details;
    this.apps = apps;
    this.adoptions = adoptions;
    this.accounts = accounts;
    this.passkeys = passkeys;
    this.events = events;
    this.audit = audit;
    this.transactions = transactions;
    this.deletedKeys = deletedKeys;
  }

  public Outcome<ImportSummary> run(
      ForeignExport export, Choices choices, ImportListener listener, Actor actor) {
    return Outcome.of(
        steps -> {
          Move move = steps.take(details.begin(choices, new History(events)));
          Passes passes = passesOver(export, listener, move);
          steps.take(passes.checkUsers());
          steps.take(passes.checkPasskeys());
          ImportSummary.Counts appCounts = steps.take(apps.check(export, listener));
          steps.require(
              summarize(passes, appCounts, move).invalid() == 0 || choices.skipInvalid(),
              MoveInRefusal.ROWS_INVALID);
          steps.take(move.roles().settled());
          if (move.writes() && passes.users.verdicts.counts().added() > RowBatches.SIZE) {
            // It may be cut off, and later runs go by the log.
            audit.write(EventKind.USERS_IMPORTED, "begun", actor);
          }
          steps.take(passes.carryUsers(transactions));
          steps.take(passes.carryPasskeys(transactions, passkeys));
          export.leftBehind().forEach(move.tally()::leave);
          ImportSummary summary = summarize(passes, appCounts, move);
          if (move.writes()) {
            record(summary, actor);
            if (appCounts.added() > 0) {
              steps.take(apps.write(export, actor));
            }
          }
          return summary;
        });
  }

  private Passes passesOver(ForeignExport export, ImportListener listener, Move move) {
    Deletions deletions = new Deletions(events, deletedKeys);
    UserCheckup users =
        new UserCheckup(accounts, deletions, move, new Verdicts(Part.USERS, export, listener));
    PasskeyCheckup keys =
        new PasskeyCheckup(
            users, passkeys, deletions, new Verdicts(Part.PASSKEYS, export, listener));
    return new Passes(export, listener, adoptions, details, move, users, keys);
  }

  private ImportSummary summarize(Passes passes, ImportSummary.Counts appCounts, Move move) {
    UserCheckup users = passes.users;
    Tally tally = move.tally();
    return new ImportSummary(
        users.verdicts.counts(),
        passes.keys.verdicts.counts(),
        users.freshAmong(users.lockedOut),
        users.freshAmong(users.unconfirmed),
        users.freshAmong(users.needSecondFactor),
        new ImportSummary.Details(
            appCounts,
            passes.keys.forAnotherSite.cardinality(),
            tally.carried,
            tally.leftBehind,
            details.roles(move),
            List.copyOf(tally.claims),
            List.copyOf(tally.missingProviders)));
  }

  private void record(ImportSummary summary, Actor actor) {
    int carried = summary.details().carried().values().stream().mapToInt(count -> count).sum();
    if (summary.users().added() + summary.passkeys().added() + carried > 0) {
      boolean intoAdmin =
          summary.details().roles().stream()
              .anyMatch(role -> role.group().equals(Optional.of(GroupName.ADMIN)));
      audit.write(
          EventKind.USERS_IMPORTED,
          summary.users().added()
              + " users, "
              + summary.passkeys().added()
              + " passkeys"
              + (carried > 0 ? ", " + carried + " details" : "")
              + (intoAdmin ? ", with a role as admin" : ""),
          actor);
    }
  }
}
