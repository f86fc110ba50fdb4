package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideRefusal;

/** Takes an outside login away from a user. */
public final class RevokeOutsideLogin {
  private final Operations operations;
  private final OutsideLogins logins;
  private final AuditLog audit;

  public RevokeOutsideLogin(Operations operations, OutsideLogins logins, AuditLog audit) {
    this.operations = operations;
    this.logins = logins;
    this.audit = audit;
  }

  /** Even their last way in, since it may be stolen. A recovery link then lets them back in. */
  public Outcome<Account> revoke(AccountId owner, String id, Actor actor) {
    return operations.on(
        owner,
        actor,
        (steps, account) -> {
          LinkedLogin linked =
              steps.take(
                  logins.of(owner).stream().filter(held -> held.id().equals(id)).findFirst(),
                  OutsideRefusal.NOT_FOUND);
          logins.remove(linked.login(), actor.session());
          audit.write(EventKind.OUTSIDE_LOGIN_REMOVED, account, linked.label(), actor);
          return account;
        });
  }
}
