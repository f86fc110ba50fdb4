package dev.keyward.application.waysin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.identity.People;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.session.Revocation;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;

/** Removes accounts, and remembers that their keys were deleted. Call it in a transaction. */
public final class AccountRemoval {
  private final AccountStore accounts;
  private final Claims claims;
  private final PasskeyStore passkeys;
  private final DeletedKeys deleted;
  private final Revocation revocation;
  private final People people;
  private final OutsideLogins outsideLogins;

  public AccountRemoval(
      AccountStore accounts,
      Claims claims,
      PasskeyStore passkeys,
      DeletedKeys deleted,
      Revocation revocation,
      People people,
      OutsideLogins outsideLogins) {
    this.outsideLogins = outsideLogins;
    this.accounts = accounts;
    this.claims = claims;
    this.passkeys = passkeys;
    this.deleted = deleted;
    this.revocation = revocation;
    this.people = people;
  }

  /** The account must be locked. */
  public void remove(Account account) {
    passkeys.ownedBy(account.id()).forEach(key -> deleted.add(key.id(), account));
    outsideLogins.removeAllOf(account.id());
    revocation.accountRemoved(account.id());
    people.forget(account.id());
    accounts.remove(account.id());
  }

  /** Each unconfirmed account with this address, but for one that is in use without owning it. */
  public void removeClaimsOn(EmailAddress email) {
    for (Account claim : claims.on(email)) {
      accounts.lock(claim.id()).filter(still -> !still.established()).ifPresent(this::remove);
    }
  }
}
