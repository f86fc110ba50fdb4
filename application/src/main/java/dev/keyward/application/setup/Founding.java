package dev.keyward.application.setup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Outcome;
import java.util.Set;

/**
 * Opens the first admin's account, which owns its address from the start. Call it in a transaction.
 */
public final class Founding {
  private final AccountStore accounts;
  private final Claims claims;
  private final AccountRemoval removal;
  private final Randomness randomness;
  private final Time time;

  public Founding(
      AccountStore accounts,
      Claims claims,
      AccountRemoval removal,
      Randomness randomness,
      Time time) {
    this.accounts = accounts;
    this.claims = claims;
    this.removal = removal;
    this.randomness = randomness;
    this.time = time;
  }

  /** An account that was imported or invited since the start is not pushed aside. */
  Outcome<EmailAddress> requireFree(EmailAddress email) {
    return accounts.findOwner(email).isEmpty()
            && claims.on(email).stream().noneMatch(Account::cameFromAnOperator)
        ? Outcome.accepted(email)
        : Outcome.refused(AccountRefusal.EMAIL_TAKEN);
  }

  Outcome<Account> open(UserHandle handle, EmailAddress email) {
    Account admin =
        Account.signUp(new AccountId(randomness.uuid()), handle, email, time.now())
            .inGroups(Set.of(GroupName.ADMIN))
            .confirm();
    return requireFree(email)
        .then(
            free ->
                accounts.add(admin)
                    ? Outcome.accepted(admin)
                    : Outcome.refused(AccountRefusal.EMAIL_TAKEN));
  }

  void undo(Account admin) {
    removal.remove(admin);
  }

  /** Strangers' sign-ups under the address lapse, as at any confirmation. */
  void settle(Account admin) {
    removal.removeClaimsOn(admin.email());
  }
}
