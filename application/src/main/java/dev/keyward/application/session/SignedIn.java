package dev.keyward.application.session;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;

/** Someone with a live session. */
public record SignedIn(Account account, Session session) {
  public AccountId id() {
    return account.id();
  }

  /** An admin's powers need a passkey. Whether that one is trusted takes a further look. */
  public Outcome<SignedIn> asAdmin() {
    if (!account.isAdmin()) {
      return Outcome.refused(AdminRoleRefusal.NOT_ADMIN);
    }
    return session.method() == SignInMethod.PASSKEY
        ? Outcome.accepted(this)
        : Outcome.refused(AdminRoleRefusal.PASSKEY_NEEDED);
  }
}
