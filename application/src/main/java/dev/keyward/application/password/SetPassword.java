package dev.keyward.application.password;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Browser;

/** Gives an account a password, or another one. */
public final class SetPassword {
  private final SensitiveChanges changes;
  private final Passwords passwords;
  private final AccountStore accounts;
  private final OwnSessions sessions;
  private final AuditLog audit;
  private final NewCredentials credentials;

  public SetPassword(
      SensitiveChanges changes,
      Passwords passwords,
      AccountStore accounts,
      OwnSessions sessions,
      AuditLog audit,
      NewCredentials credentials) {
    this.changes = changes;
    this.passwords = passwords;
    this.accounts = accounts;
    this.sessions = sessions;
    this.audit = audit;
    this.credentials = credentials;
  }

  /** Whoever knew the old password loses all that they have obtained. */
  public Outcome<Account> set(SignedIn user, NewPassword typed, Browser browser) {
    return changes
        .permit(user)
        .then(recent -> passwords.choose(typed, user.account().email()))
        .then(
            hash ->
                changes.complete(
                    user,
                    (steps, account) -> {
                      Account changed = account.setPassword(hash);
                      accounts.update(changed);
                      credentials.note(user, Ref.PASSWORD);
                      if (account.password().isPresent()) {
                        sessions.endOthers(user, browser);
                      }
                      audit.write(EventKind.PASSWORD_SET, changed, "", browser);
                      return changed;
                    }));
  }
}
