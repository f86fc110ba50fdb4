package dev.keyward.application.movein;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.movein.ForeignDetails;
import dev.keyward.domain.movein.ForeignUser;
import java.util.Set;
import java.util.function.Supplier;

/** A user of the export with their account, which is new or came with an earlier run. */
final class Newcomer {
  /** An account that is here, as it is under its lock, and what may be added to it. */
  record Leave(Account account, Set<History.Addition> allowed) {}

  final int line;

  /** Their address there. */
  final EmailAddress email;

  final ForeignDetails details;
  final boolean fresh;

  private Account account;
  private Supplier<Leave> ask;
  private boolean changed;

  private Newcomer(
      int line, ForeignUser user, Account account, boolean fresh, Supplier<Leave> ask) {
    this.line = line;
    this.email = user.email();
    this.details = user.details();
    this.account = account;
    this.fresh = fresh;
    this.ask = ask;
  }

  static Newcomer fresh(int line, ForeignUser user, Account account) {
    return new Newcomer(line, user, account, /* fresh= */ true, () -> new Leave(account, Set.of()));
  }

  /** Leave is asked for once, and only if something is missing: most reruns have nothing to add. */
  static Newcomer present(int line, ForeignUser user, Account account, Supplier<Leave> ask) {
    return new Newcomer(line, user, account, /* fresh= */ false, ask);
  }

  Account account() {
    return account;
  }

  /** Counts the thing as left behind if it may not be added. */
  boolean mayGet(History.Addition addition, Tally tally) {
    if (fresh) {
      return true;
    }
    Leave leave = ask.get();
    ask = () -> leave;
    if (!changed) {
      account = leave.account();
    }
    boolean may = leave.allowed().contains(addition);
    tally.leave("details_of_accounts_changed_here", may ? 0 : 1);
    return may;
  }

  void change(Account newer) {
    account = newer;
    changed = true;
  }

  boolean isChanged() {
    return changed;
  }
}
