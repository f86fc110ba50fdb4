package dev.keyward.application.movein;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.movein.ForeignExport.Row;
import dev.keyward.application.movein.ImportListener.Part;
import dev.keyward.application.movein.ImportListener.Phase;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks both files whole, and only then writes. What is already here is never changed. */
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

  public ImportAccounts(
      Adoptions adoptions,
      AccountStore accounts,
      PasskeyStore passkeys,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      DeletedKeys deletedKeys) {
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
          Deletions deletions = new Deletions(events, deletedKeys);
          UserCheckup users = new UserCheckup(accounts, deletions, listener);
          PasskeyCheckup keys = new PasskeyCheckup(users, passkeys, deletions, listener);
          steps.take(
              Batches.read(
                  export::users,
                  rows -> users.judge(adopted(rows, adoptions::account, users.verdicts)),
                  done -> listener.progress(Phase.CHECKING, Part.USERS, done)));
          steps.take(
              Batches.read(
                  export::passkeys,
                  rows -> keys.judge(adopted(rows, adoptions::passkey, keys.verdicts)),
                  done -> listener.progress(Phase.CHECKING, Part.PASSKEYS, done)));
          ImportSummary summary =
              new ImportSummary(
                  users.verdicts.counts(),
                  keys.verdicts.counts(),
                  users.freshAmong(users.lockedOut),
                  users.freshAmong(users.unconfirmed),
                  users.freshAmong(users.needSecondFactor));
          steps.require(
              summary.invalid() == 0 || choices.skipInvalid(), MoveInRefusal.ROWS_INVALID);
          if (!choices.dryRun() && summary.users().added() + summary.passkeys().added() > 0) {
            steps.take(
                Batches.read(
                    export::users,
                    rows -> write(rows, adoptions::account, users.verdicts, accounts::addAll),
                    done -> listener.progress(Phase.WRITING, Part.USERS, done)));
            steps.take(
                Batches.read(
                    export::passkeys,
                    rows -> write(rows, adoptions::passkey, keys.verdicts, passkeys::addAll),
                    done -> listener.progress(Phase.WRITING, Part.PASSKEYS, done)));
            audit.write(
                EventKind.USERS_IMPORTED,
                summary.users().added() + " users, " + summary.passkeys().added() + " passkeys",
                actor);
          }
          return summary;
        });
  }

  /** The good rows by line; the others are rejected. */
  private static <F, T> Map<Integer, T> adopted(
      List<Row<F>> rows, Function<F, Outcome<T>> adopt, Verdicts verdicts) {
    Map<Integer, T> byLine = new LinkedHashMap<>();
    for (Row<F> row : rows) {
      Outcome<T> outcome = row.value().then(adopt);
      outcome.ifAccepted().ifPresent(value -> byLine.put(row.line(), value));
      outcome.ifRefused().ifPresent(why -> verdicts.reject(row.line(), why));
    }
    return byLine;
  }

  private <F, T> void write(
      List<Row<F>> rows,
      Function<F, Outcome<T>> adopt,
      Verdicts verdicts,
      Consumer<List<T>> store) {
    List<T> fresh =
        List.copyOf(
            adopted(
                    rows.stream().filter(row -> verdicts.isFresh(row.line())).toList(),
                    adopt,
                    verdicts)
                .values());
    transactions.perform(() -> store.accept(fresh));
  }
}
