package dev.keyward.application.waysin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.waysin.WaysIn;
import java.util.List;
import java.util.Optional;

/**
 * Takes credentials away, with what they have obtained. Call it inside a sensitive change, after
 * the checks.
 */
public final class WayInRemoval {
  private final AccountStore accounts;
  private final KeyRing keys;
  private final AuthenticatorAppStore apps;
  private final RecoveryCodeStore codes;
  private final Revocation revocation;
  private final AuditLog audit;
  private final OutsideLogins outsideLogins;

  public WayInRemoval(
      AccountStore accounts,
      KeyRing keys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      Revocation revocation,
      AuditLog audit,
      OutsideLogins outsideLogins) {
    this.outsideLogins = outsideLogins;
    this.accounts = accounts;
    this.keys = keys;
    this.apps = apps;
    this.codes = codes;
    this.revocation = revocation;
    this.audit = audit;
  }

  /** Takes the keys, outside logins, password and app that the second lacks of the first. */
  public WaysIn carryOut(WaysIn before, WaysIn after, Session remover, Browser browser) {
    Account account = after.account();
    Optional<Session> spared = Optional.of(remover);
    for (Passkey key : before.keys()) {
      if (!after.keys().contains(key)) {
        keys.remove(account, key, spared);
        audit.write(EventKind.PASSKEY_DELETED, account, key.label(), browser);
      }
    }
    for (LinkedLogin linked : before.outsideLogins()) {
      if (!after.outsideLogins().contains(linked)) {
        outsideLogins.remove(linked.login(), spared);
        audit.write(EventKind.OUTSIDE_LOGIN_REMOVED, account, linked.label(), browser);
      }
    }
    if (!account.password().equals(before.account().password())) {
      accounts.update(account);
      revocation.shutOut(account.id(), spared);
      audit.write(EventKind.SESSIONS_ENDED, account, "", browser);
      audit.write(EventKind.PASSWORD_REMOVED, account, "", browser);
    }
    if (before.hasApp() && !after.hasApp()) {
      apps.remove(account.id());
      revocation.credentialRemoved(account.id(), Ref.APP, spared);
      audit.write(EventKind.APP_REMOVED, account, "", browser);
    }
    return after;
  }

  /** Even if none is left, since whoever used them up holds what they obtained. */
  public void removeCodes(Account account, Session remover) {
    codes.replace(account.id(), List.of());
    revocation.credentialRemoved(account.id(), Ref.RECOVERY_CODES, Optional.of(remover));
  }
}
