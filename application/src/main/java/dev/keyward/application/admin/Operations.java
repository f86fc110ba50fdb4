package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.session.Sessions;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The frame around what an operator does to users. */
public final class Operations {
  private final Sessions sessions;
  private final AdminAccess access;
  private final AccountStore accounts;
  private final Transactions transactions;

  public Operations(
      Sessions sessions, AdminAccess access, AccountStore accounts, Transactions transactions) {
    this.sessions = sessions;
    this.access = access;
    this.accounts = accounts;
    this.transactions = transactions;
  }

  /** An admin's session and rights are checked again, under the lock that ending them takes. */
  <T> Outcome<T> by(Actor actor, Function<Steps, T> operation) {
    return actor
        .session()
        .map(
            session ->
                sessions.whileLive(
                    session,
                    (steps, admin) -> {
                      steps.take(access.check(admin));
                      return operation.apply(steps);
                    }))
        .orElseGet(() -> transactions.attempt(operation));
  }

  /** With the user's account locked too. */
  <T> Outcome<T> on(AccountId user, Actor actor, BiFunction<Steps, Account, T> operation) {
    return by(
        actor,
        steps ->
            operation.apply(steps, steps.take(accounts.lock(user), AdminRefusal.NO_SUCH_USER)));
  }

  /** For what must follow an operation, whatever has become of the operator since. */
  void afterwards(Runnable work) {
    transactions.perform(work);
  }

  /** With the user's account locked, unless it is gone. */
  void afterwardsOn(AccountId user, Runnable work) {
    afterwards(() -> accounts.lock(user).ifPresent(locked -> work.run()));
  }
}
