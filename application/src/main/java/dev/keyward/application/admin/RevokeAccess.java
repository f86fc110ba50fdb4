package dev.keyward.application.admin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SessionRefusal;
import java.util.Set;

/** Takes one key or one session away from a user. */
public final class RevokeAccess {
  private final Operations operations;
  private final KeyRing keys;
  private final SessionStore sessions;
  private final Revocation revocation;
  private final LastAdmin lastAdmin;
  private final AuditLog audit;

  public RevokeAccess(
      Operations operations,
      KeyRing keys,
      SessionStore sessions,
      Revocation revocation,
      LastAdmin lastAdmin,
      AuditLog audit) {
    this.operations = operations;
    this.keys = keys;
    this.sessions = sessions;
    this.revocation = revocation;
    this.lastAdmin = lastAdmin;
    this.audit = audit;
  }

  /** Even their last one, since it may be stolen. A recovery link then lets them back in. */
  public Outcome<Account> key(AccountId owner, CredentialId id, Actor actor) {
    return operations.on(
        owner,
        actor,
        (steps, account) -> {
          Passkey key =
              steps.take(
                  keys.of(account).stream().filter(held -> held.id().equals(id)).findFirst(),
                  AdminRefusal.NO_SUCH_KEY);
          if (actor.session().isPresent()) {
            steps.take(lastAdmin.spare(account, Set.of(id)));
          }
          keys.remove(account, key, actor.session());
          audit.write(EventKind.PASSKEY_DELETED, account, key.label(), actor);
          return account;
        });
  }

  public Outcome<Account> session(AccountId holder, SessionId id, Actor actor) {
    return operations.on(
        holder,
        actor,
        (steps, account) -> {
          revocation.sessionEnded(
              steps.take(
                  sessions.find(id).filter(found -> found.account().equals(holder)),
                  SessionRefusal.NOT_FOUND));
          audit.write(EventKind.SESSIONS_ENDED, account, "", actor);
          return account;
        });
  }
}
