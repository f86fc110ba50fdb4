package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.People;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.Optional;

/** An operator's changes to a user's names and address. All are checked before any takes effect. */
public final class CorrectUser {
  /** What is absent stays as it is. */
  public record Changes(
      Optional<String> userName, Optional<String> displayName, Optional<String> email) {}

  private final Operations operations;
  private final People people;
  private final AccountStore accounts;
  private final Claims claims;
  private final Revocation revocation;
  private final AuditLog audit;

  public CorrectUser(
      Operations operations,
      People people,
      AccountStore accounts,
      Claims claims,
      Revocation revocation,
      AuditLog audit) {
    this.operations = operations;
    this.people = people;
    this.accounts = accounts;
    this.claims = claims;
    this.revocation = revocation;
    this.audit = audit;
  }

  public Outcome<Account> apply(AccountId id, Changes changes, Actor actor) {
    return operations.on(
        id,
        actor,
        (steps, account) -> {
          Optional<Names> before = people.namesIfAny(account);
          Optional<UserName> userName =
              changes
                  .userName()
                  .map(typed -> steps.take(UserName.parse(typed)))
                  .filter(name -> !before.map(Names::userName).equals(Optional.of(name)));
          Optional<DisplayName> displayName =
              changes
                  .displayName()
                  .map(typed -> steps.take(DisplayName.parse(typed)))
                  .filter(name -> !before.map(Names::displayName).equals(Optional.of(name)));
          Optional<Account> moved =
              changes
                  .email()
                  .map(typed -> steps.take(EmailAddress.parse(typed)))
                  .filter(email -> !email.text().equals(account.email().text()))
                  .map(email -> steps.take(movable(account, email)));
          // A name that it does not have yet comes from the right address.
          Account named = moved.orElse(account);
          userName.ifPresent(
              name -> {
                steps.take(people.rename(named, name));
                audit.write(EventKind.USERNAME_CHANGED, account, name.text(), actor);
              });
          displayName.ifPresent(
              name -> {
                people.rename(named, name);
                audit.write(EventKind.NAME_CHANGED, account, name.text(), actor);
              });
          moved.ifPresent(
              there -> {
                steps.require(accounts.update(there), AdminRefusal.EMAIL_HAS_ACCOUNT);
                // Links that went to the wrong address must not work. The notice goes there too.
                revocation.cancelLinks(id);
                people.noteNewAddress(there);
                audit.write(EventKind.EMAIL_CHANGED, account, there.email().text(), actor);
              });
          return named;
        });
  }

  /**
   * Whoever made an unconfirmed account may be a stranger, who must not get someone else's address
   * by it.
   */
  private Outcome<Account> movable(Account account, EmailAddress email) {
    return Outcome.of(
        steps -> {
          steps.require(
              account.confirmed() || account.has(AccountFlag.IMPORTED), AdminRefusal.NOT_ACTIVE);
          steps.require(
              accounts.findOwner(email).filter(owner -> !owner.id().equals(account.id())).isEmpty(),
              AdminRefusal.EMAIL_HAS_ACCOUNT);
          // Of two imported accounts that do not own it, a login would find only one.
          steps.require(
              account.confirmed()
                  || accounts
                      .findImportedUnconfirmed(email)
                      .filter(other -> !other.id().equals(account.id()))
                      .isEmpty(),
              AdminRefusal.EMAIL_HAS_ACCOUNT);
          return steps.take(claims.leaveRoomFor(account.moveTo(email)));
        });
  }
}
