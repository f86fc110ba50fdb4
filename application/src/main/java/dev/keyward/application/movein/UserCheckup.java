package dev.keyward.application.movein;

import dev.keyward.application.account.AccountStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges the rows of the users file, against each other and against the store. */
final class UserCheckup {
  final Verdicts verdicts;
  final BitSet lockedOut = new BitSet();
  final BitSet unconfirmed = new BitSet();
  final BitSet needSecondFactor = new BitSet();

  /**
   * Rows whose id is that of an account here which may be someone else's: two sites both have a
   * user 1.
   */
  final BitSet namesakes = new BitSet();

  private final LineIndex ids = new LineIndex();
  private final LineIndex addresses = new LineIndex();
  private final AccountStore accounts;
  private final Deletions deletions;
  private final Move move;

  UserCheckup(AccountStore accounts, Deletions deletions, Move move, Verdicts verdicts) {
    this.move = move;
    this.deletions = deletions;
    this.accounts = accounts;
    this.verdicts = verdicts;
  }

  void judge(Map<Integer, Account> byLine) {
    Map<AccountId, Account> stored =
        accounts.findAll(byLine.values().stream().map(Account::id).toList()).stream()
            .collect(Collectors.toMap(Account::id, account -> account));
    Set<EmailAddress> owned =
        accounts.findOwners(byLine.values().stream().map(Account::email).toList()).stream()
            .map(Account::email)
            .collect(Collectors.toSet());
    byLine.forEach(
        (line, account) -> {
          verdicts.requireUnique(ids, key(account.id()), line, MoveInRefusal.ID_REPEATED);
          verdicts.requireUnique(
              addresses, account.email().key(), line, MoveInRefusal.ADDRESS_REPEATED);
          Account here = stored.get(account.id());
          if (here != null) {
            verdicts.leaveAsItIs(line);
            namesakes.set(
                line, !here.has(AccountFlag.IMPORTED) || !here.email().equals(account.email()));
            nameDifferences(line, account, here);
          } else if (deletions.include(account.id())) {
            verdicts.leaveOut(line);
          } else if (owned.contains(account.email()) || wouldShareItsAddress(account)) {
            verdicts.reject(line, new Refusal(MoveInRefusal.ADDRESS_TAKEN, account.email().text()));
          } else {
            verdicts.accept(line);
            lockedOut.set(line, account.disabled());
            unconfirmed.set(line, !account.confirmed() && !move.choices().trustAddresses());
            needSecondFactor.set(line, account.has(AccountFlag.SECOND_FACTOR));
          }
        });
  }

  /**
   * A later export may lock a user out or guard them, which no run does to an account that is here.
   */
  private void nameDifferences(int line, Account there, Account here) {
    List<String> differences =
        Stream.of(AccountFlag.DISABLED, AccountFlag.SECOND_FACTOR, AccountFlag.CONFIRMED)
            .filter(flag -> there.has(flag) && !here.has(flag))
            .map(flag -> KebabCase.of(flag.name()) + " only there")
            .collect(Collectors.toCollection(ArrayList::new));
    if (!here.email().equals(there.email())) {
      differences.add("here " + here.email().text());
    }
    if (!differences.isEmpty()) {
      verdicts.doubt(
          line,
          new Refusal(
              MoveInRefusal.DIFFERS_HERE,
              there.email().text() + ": " + String.join(", ", differences)));
    }
  }

  /** An address that nobody owns must still lead to one account, if that is to sign in. */
  private boolean wouldShareItsAddress(Account account) {
    return move.choices().trustAddresses()
        && !account.confirmed()
        && move.history().knowsOfAnImport()
        && accounts.findImportedUnconfirmed(account.email()).isPresent();
  }

  int lineOf(AccountId id) {
    return ids.lineOf(key(id));
  }

  int freshAmong(BitSet lines) {
    return (int) lines.stream().filter(verdicts::isFresh).count();
  }

  private static Bytes key(AccountId id) {
    return Bytes.utf8(id.toString());
  }
}
