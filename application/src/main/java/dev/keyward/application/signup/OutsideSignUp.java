package dev.keyward.application.signup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.session.Browser;
import java.util.Optional;

/**
 * Opens an account for someone whose outside login has none, under the address that the provider
 * gives.
 */
public final class OutsideSignUp {
  private final SignUp signUp;
  private final OutsideLogins logins;
  private final ConfirmationMail confirmation;
  private final VouchedAddresses vouched;
  private final AccountStore accounts;
  private final AccountRemoval removal;
  private final Transactions transactions;

  public OutsideSignUp(
      SignUp signUp,
      OutsideLogins logins,
      ConfirmationMail confirmation,
      VouchedAddresses vouched,
      AccountStore accounts,
      AccountRemoval removal,
      Transactions transactions) {
    this.signUp = signUp;
    this.logins = logins;
    this.confirmation = confirmation;
    this.vouched = vouched;
    this.accounts = accounts;
    this.removal = removal;
    this.transactions = transactions;
  }

  /**
   * Returns the token of the mailed link, if the address is yet to be confirmed. Otherwise the
   * login opens the account now.
   */
  public Outcome<Optional<Token>> open(Testimony testimony, Browser browser) {
    return transactions.attempt(
        steps -> {
          Optional<Account> earlier =
              logins
                  .find(testimony.identity())
                  .flatMap(linked -> accounts.lock(linked.login().account()));
          // Another tab was quicker, or the account is an import that waits for its own
          // confirmation.
          if (earlier
              .filter(account -> account.confirmed() || account.cameFromAnOperator())
              .isPresent()) {
            return Optional.empty();
          }
          EmailAddress email = steps.take(admitted(testimony));
          steps.take(
              testimony.emailVerified()
                  ? vouched.requireFree(email)
                  : confirmation.reserve(email).map(left -> email));
          earlier.ifPresent(removal::remove);
          Account account =
              steps.take(
                  signUp.with(email, opened -> logins.add(opened, testimony, Origin.UNKNOWN)));
          if (!testimony.emailVerified()) {
            return Optional.of(confirmation.send(account, browser));
          }
          steps.take(vouched.confirm(account, testimony, browser));
          return Optional.empty();
        });
  }

  private Outcome<EmailAddress> admitted(Testimony testimony) {
    return signUp
        .admitted(testimony.email())
        .either(
            Outcome::accepted,
            refusal -> {
              if (signUp.isByInvitationOnly()) {
                return Outcome.refused(OutsideRefusal.NOT_LINKED);
              }
              return EmailAddress.parse(testimony.email()).ifAccepted().isEmpty()
                  ? Outcome.refused(OutsideRefusal.ADDRESS_MISSING)
                  : new Outcome.Refused<>(refusal);
            });
  }
}
