package dev.keyward.application.signin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.session.Admission;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.SignInMethod;
import java.util.function.UnaryOperator;

/** Decides what to suggest to someone who has just signed in. Each visible offer is made once. */
public final class Offers {
  /** What to suggest. */
  public enum Offer {
    NOTHING,
    /** Let the browser make a passkey if it can do so without asking. */
    SILENT_PASSKEY,
    /** The same, and ask if it cannot. */
    PASSKEY,
    /** Ask. Browsers make a passkey unasked only after a password. */
    PASSKEY_BY_PROMPT,
    RECOVERY_CODES
  }

  private final AccountStore accounts;
  private final PasskeyStore passkeys;
  private final Transactions transactions;

  public Offers(AccountStore accounts, PasskeyStore passkeys, Transactions transactions) {
    this.accounts = accounts;
    this.passkeys = passkeys;
    this.transactions = transactions;
  }

  public Offer after(Admission admission) {
    Account account = admission.user().account();
    if (account.has(AccountFlag.CODES_TO_OFFER)) {
      return note(
          account, current -> current.without(AccountFlag.CODES_TO_OFFER), Offer.RECOVERY_CODES);
    }
    SignInMethod method = admission.user().session().method();
    if (!method.usedPassword() && !method.usedOutsideLogin()) {
      return Offer.NOTHING;
    }
    if (account.has(AccountFlag.PASSKEY_OFFERED)
        || passkeys.ownedBy(account.id()).stream().anyMatch(Passkey::signsInAlone)) {
      return method.usedPassword() ? Offer.SILENT_PASSKEY : Offer.NOTHING;
    }
    return note(
        account,
        current -> current.with(AccountFlag.PASSKEY_OFFERED),
        method.usedPassword() ? Offer.PASSKEY : Offer.PASSKEY_BY_PROMPT);
  }

  private Offer note(Account account, UnaryOperator<Account> made, Offer offer) {
    transactions.perform(() -> accounts.lock(account.id()).map(made).ifPresent(accounts::update));
    return offer;
  }
}
