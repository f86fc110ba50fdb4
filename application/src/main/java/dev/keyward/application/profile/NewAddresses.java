package dev.keyward.application.profile;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.People;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;

/** Decides whether an account may move to an address, and moves it. */
public final class NewAddresses {
  private final AccountStore accounts;
  private final Claims claims;
  private final SignUpPolicy policy;
  private final Revocation revocation;
  private final AuditLog audit;
  private final OwnSessions sessions;
  private final People people;

  public NewAddresses(
      AccountStore accounts,
      Claims claims,
      SignUpPolicy policy,
      Revocation revocation,
      AuditLog audit,
      OwnSessions sessions,
      People people) {
    this.accounts = accounts;
    this.claims = claims;
    this.policy = policy;
    this.revocation = revocation;
    this.audit = audit;
    this.sessions = sessions;
    this.people = people;
  }

  /** The address that an account came with is not the policy's business. */
  Outcome<EmailAddress> admit(Account account, EmailAddress email) {
    return email.equals(account.email()) ? Outcome.accepted(email) : policy.admitMoveTo(email);
  }

  boolean isOwned(EmailAddress email) {
    return accounts.findOwner(email).isPresent();
  }

  /**
   * The notice goes to the old address, and links that were sent there stop working. Call it with
   * the account locked.
   */
  Outcome<Account> move(SignedIn user, EmailAddress email, Browser browser) {
    Account account = user.account();
    return Outcome.of(
        steps -> {
          // Removing a lost key would not bring the address back, and with it goes the next
          // recovery.
          steps.require(!sessions.anotherIsClearingUp(user), SessionRefusal.RECOVERY_UNDER_WAY);
          // The operator may have narrowed the domains since the link was sent.
          Account moved =
              steps.take(
                  claims.leaveRoomFor(account.moveTo(steps.take(admit(account, email))).confirm()));
          steps.require(accounts.update(moved), AccountRefusal.EMAIL_TAKEN);
          revocation.cancelLinks(account.id());
          people.noteNewAddress(moved);
          if (email.equals(account.email())) {
            audit.write(EventKind.EMAIL_CONFIRMED, moved, "", browser);
          } else {
            audit.write(EventKind.EMAIL_CHANGED, account, moved.email().text(), browser);
          }
          return moved;
        });
  }
}
