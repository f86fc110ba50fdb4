package dev.keyward.application.account;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The unconfirmed accounts under an address: sign-ups by anyone, an invitation, an import. */
public final class Claims {
  private static final int PAGE = 100;

  private final AccountStore accounts;

  public Claims(AccountStore accounts) {
    this.accounts = accounts;
  }

  /**
   * The account that signs in under the address: its owner, or else one that has not proven it. It
   * does the same work whichever there is.
   */
  public Optional<Account> holderOf(EmailAddress email) {
    Optional<Account> unproven = unprovenOn(email);
    return accounts.findOwner(email).or(() -> unproven);
  }

  /**
   * The imported account that signs in under the address without owning it, even if another does.
   */
  public Optional<Account> unprovenOn(EmailAddress email) {
    return accounts.findImportedUnconfirmed(email).filter(Account::established);
  }

  public List<Account> on(EmailAddress email) {
    List<Account> found = new ArrayList<>();
    // The address itself comes before all that merely begin with it.
    for (int offset = 0; found.size() == offset; offset += PAGE) {
      accounts.startingWith(email.key(), offset, PAGE).stream()
          .filter(account -> account.email().equals(email))
          .forEach(found::add);
    }
    return found.stream().filter(account -> !account.confirmed()).toList();
  }

  /**
   * The one that an operator means by the address: what an operator made, before any stranger's
   * sign-up.
   */
  public Optional<Account> foremostOn(EmailAddress email) {
    return on(email).stream()
        .filter(Account::cameFromAnOperator)
        .findFirst()
        .or(() -> accounts.findLatestUnconfirmed(email));
  }

  /**
   * Taking the address with another account must not shake off a lockout or a second factor that
   * came with an import. An account that signs in without owning the address stays, and its second
   * factor with it, so that one does not keep the owner of the mailbox out.
   */
  public Outcome<Account> leaveRoomFor(Account taker) {
    boolean barred =
        on(taker.email()).stream()
            .filter(claim -> claim.has(AccountFlag.IMPORTED) && !claim.id().equals(taker.id()))
            .anyMatch(
                imported ->
                    imported.disabled()
                        || (imported.has(AccountFlag.SECOND_FACTOR) && !imported.established()));
    return barred ? Outcome.refused(AccountRefusal.EMAIL_TAKEN) : Outcome.accepted(taker);
  }
}
