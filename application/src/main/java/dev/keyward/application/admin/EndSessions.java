package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;

/** Has one user, or everyone, sign in anew. An admin's own session stays. */
public final class EndSessions {
  private final Operations operations;
  private final AccountStore accounts;
  private final Revocation revocation;
  private final AuditLog audit;

  public EndSessions(
      Operations operations, AccountStore accounts, Revocation revocation, AuditLog audit) {
    this.operations = operations;
    this.accounts = accounts;
    this.revocation = revocation;
    this.audit = audit;
  }

  public Outcome<Account> of(AccountId user, Actor actor) {
    return operations.on(
        user,
        actor,
        (steps, account) -> {
          // Its link is all that an unconfirmed account has, and that is no sign-in.
          if (account.established()) {
            revocation.shutOut(user, actor.session());
            audit.write(EventKind.SESSIONS_ENDED, account, "", actor);
          }
          return account;
        });
  }

  /**
   * Returns the number of users. Each has a transaction of their own, so that sign-ins go on
   * meanwhile.
   */
  public Outcome<Integer> ofEveryone(Actor actor) {
    return Outcome.of(
        steps -> {
          int count = 0;
          for (AccountId user : accounts.inUse()) {
            Outcome<Account> ended = of(user, actor);
            boolean deletedMeanwhile =
                ended
                    .ifRefused()
                    .filter(refusal -> refusal.reason() == AdminRefusal.NO_SUCH_USER)
                    .isPresent();
            if (!deletedMeanwhile && steps.take(ended).established()) {
              count++;
            }
          }
          return count;
        });
  }
}
