package dev.keyward.application.movein;

import dev.keyward.application.common.Transactions;
import dev.keyward.application.movein.ForeignExport.Row;
import dev.keyward.application.movein.ImportListener.Part;
import dev.keyward.application.movein.ImportListener.Phase;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.Passkey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** One import's passes over its export: two that judge, and then two that carry over. */
final class Passes {
  final UserCheckup users;
  final PasskeyCheckup keys;

  private final ForeignExport export;
  private final ImportListener listener;
  private final Adoptions adoptions;
  private final ImportDetails details;
  private final Move move;
  private boolean anyDetails;

  Passes(
      ForeignExport export,
      ImportListener listener,
      Adoptions adoptions,
      ImportDetails details,
      Move move,
      UserCheckup users,
      PasskeyCheckup keys) {
    this.export = export;
    this.listener = listener;
    this.adoptions = adoptions;
    this.details = details;
    this.move = move;
    this.users = users;
    this.keys = keys;
  }

  Outcome<Integer> checkUsers() {
    return RowBatches.read(
        export::users,
        rows -> {
          good(rows, line -> true)
              .forEach(
                  (line, user) -> {
                    details.note(line, user, move);
                    anyDetails |= !user.details().equals(ForeignDetails.NONE);
                  });
          users.judge(adopted(rows, adoptions::account, users.verdicts));
        },
        progress(Phase.CHECKING, Part.USERS));
  }

  Outcome<Integer> checkPasskeys() {
    return RowBatches.read(
        export::passkeys,
        rows -> {
          good(rows, line -> true)
              .forEach(
                  (line, key) -> {
                    if (adoptions.isForAnotherSite(key)) {
                      keys.forAnotherSite.set(line);
                      listener.doubtfulRow(
                          Part.PASSKEYS,
                          line,
                          new Refusal(
                              MoveInRefusal.OTHER_RP_ID, "user " + ForeignUser.idOf(key.owner())));
                    }
                  });
          keys.judge(adopted(rows, adoptions::passkey, keys.verdicts));
        },
        progress(Phase.CHECKING, Part.PASSKEYS));
  }

  /** A dry run makes this pass too, since it is the one that counts the details. */
  Outcome<Integer> carryUsers(Transactions transactions) {
    boolean hasWork =
        anyDetails
            || move.choices().trustAddresses()
            || (move.writes() && users.verdicts.counts().added() > 0);
    if (!hasWork) {
      return Outcome.accepted(0);
    }
    return RowBatches.read(
        export::users,
        rows -> {
          Map<Integer, ForeignUser> fresh = good(rows, users.verdicts::isFresh);
          Map<Integer, ForeignUser> present = good(rows, users.verdicts::isPresent);
          transactions.perform(() -> carry(fresh, present));
        },
        progress(move.writes() ? Phase.WRITING : Phase.CHECKING, Part.USERS));
  }

  Outcome<Integer> carryPasskeys(Transactions transactions, PasskeyStore passkeys) {
    if (!move.writes() || keys.verdicts.counts().added() == 0) {
      return Outcome.accepted(0);
    }
    return RowBatches.read(
        export::passkeys,
        rows -> {
          List<Row<ForeignPasskey>> fresh =
              rows.stream().filter(row -> keys.verdicts.isFresh(row.line())).toList();
          List<Passkey> adopted =
              List.copyOf(adopted(fresh, adoptions::passkey, keys.verdicts).values());
          transactions.perform(() -> passkeys.addAll(adopted));
        },
        progress(Phase.WRITING, Part.PASSKEYS));
  }

  private void carry(Map<Integer, ForeignUser> fresh, Map<Integer, ForeignUser> present) {
    List<Newcomer> newcomers = new ArrayList<>(details.present(present, move));
    fresh.forEach(
        (line, user) ->
            adoptions
                .account(user)
                .ifAccepted()
                .ifPresent(account -> newcomers.add(Newcomer.fresh(line, user, account))));
    details.carry(newcomers, move).forEach(equipped -> users.needSecondFactor.clear(equipped.line));
    fresh.forEach(
        (line, user) -> {
          if (users.needSecondFactor.get(line)) {
            users.verdicts.doubt(
                line, new Refusal(MoveInRefusal.NEEDS_RECOVERY_LINK, user.email().text()));
          }
        });
  }

  private IntConsumer progress(Phase phase, Part part) {
    return done -> listener.progress(phase, part, done);
  }

  private static <F> Map<Integer, F> good(List<Row<F>> rows, IntPredicate lines) {
    Map<Integer, F> byLine = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> lines.test(row.line()))
        .forEach(row -> row.value().ifAccepted().ifPresent(value -> byLine.put(row.line(), value)));
    return byLine;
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
}
