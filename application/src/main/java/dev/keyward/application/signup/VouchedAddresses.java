package dev.keyward.application.signup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.People;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.session.Browser;

/** Confirms a new account on a provider's word for its address. Call it in a transaction. */
public final class VouchedAddresses {
  private final AccountStore accounts;
  private final Claims claims;
  private final AccountRemoval removal;
  private final People people;
  private final AuditLog audit;

  public VouchedAddresses(
      AccountStore accounts, Claims claims, AccountRemoval removal, People people, AuditLog audit) {
    this.accounts = accounts;
    this.claims = claims;
    this.removal = removal;
    this.people = people;
    this.audit = audit;
  }

  /** That word takes nothing from an owner, an invitation or an import. */
  Outcome<EmailAddress> requireFree(EmailAddress email) {
    return accounts.findOwner(email).isPresent()
            || claims.on(email).stream().anyMatch(Account::cameFromAnOperator)
        ? Outcome.refused(OutsideRefusal.ADDRESS_HAS_ACCOUNT)
        : Outcome.accepted(email);
  }

  Outcome<Account> confirm(Account opened, Testimony testimony, Browser browser) {
    Account owner = opened.confirm();
    if (!accounts.update(owner)) {
      removal.remove(opened);
      return Outcome.refused(OutsideRefusal.ADDRESS_HAS_ACCOUNT);
    }
    removal.removeClaimsOn(owner.email());
    DisplayName.parse(testimony.name()).ifAccepted().ifPresent(name -> people.rename(owner, name));
    audit.write(EventKind.EMAIL_CONFIRMED, owner, testimony.identity().issuer(), browser);
    return Outcome.accepted(owner);
  }
}
