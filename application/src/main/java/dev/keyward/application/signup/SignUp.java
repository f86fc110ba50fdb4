package dev.keyward.application.signup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.session.Browser;
import java.util.function.Function;

/**
 * Opens an unconfirmed account. Each way returns the link's token, which only trial mode may show.
 */
public final class SignUp {
  private final AccountStore accounts;
  private final Passwords passwords;
  private final RegistrationCeremony ceremony;
  private final ConfirmationMail confirmation;
  private final Transactions transactions;
  private final Randomness randomness;
  private final Time time;
  private final SignUpPolicy policy;

  public SignUp(
      AccountStore accounts,
      Passwords passwords,
      RegistrationCeremony ceremony,
      ConfirmationMail confirmation,
      Transactions transactions,
      Randomness randomness,
      Time time,
      SignUpPolicy policy) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.ceremony = ceremony;
    this.confirmation = confirmation;
    this.transactions = transactions;
    this.randomness = randomness;
    this.time = time;
    this.policy = policy;
  }

  public Outcome<Token> withPassword(String typedEmail, NewPassword typed, Browser browser) {
    return Outcome.of(
        steps -> {
          EmailAddress email = steps.take(admitted(typedEmail));
          PasswordHash hash =
              steps.take(passwords.choose(typed, email, () -> confirmation.reserve(email)));
          UserHandle handle = new UserHandle(randomness.bytes(UserHandle.NEW_LENGTH));
          Account account = newAccount(handle, email).setPassword(hash);
          return steps.take(
              transactions.attempt(inside -> confirmation.send(open(account), browser)));
        });
  }

  /** Stores nothing, so a cancelled prompt leaves nothing behind. */
  public Outcome<CreationOptions> askForPasskey(String typedEmail, Browser browser) {
    return admitted(typedEmail).map(email -> ceremony.startSignUp(browser, email));
  }

  public Outcome<Token> withPasskey(String typedEmail, String posted, Browser browser) {
    return transactions.attempt(
        steps -> {
          EmailAddress email = steps.take(admitted(typedEmail));
          RegistrationCeremony.FirstPasskey first =
              steps.take(ceremony.finishSignUp(posted, browser, email));
          steps.take(confirmation.reserve(email));
          Account account =
              open(newAccount(first.handle(), email).with(AccountFlag.CODES_TO_OFFER));
          Outcome<Passkey> stored =
              ceremony.store(first.credential(), PasskeyKind.PASSKEY, account);
          stored.ifRefused().ifPresent(refusal -> accounts.remove(account.id()));
          return steps.take(stored.map(passkey -> confirmation.send(account, browser)));
        });
  }

  /** For a way in that another class stores. Call it in a transaction. */
  Outcome<Account> with(EmailAddress email, Function<Account, Outcome<?>> wayIn) {
    Account account =
        open(newAccount(new UserHandle(randomness.bytes(UserHandle.NEW_LENGTH)), email));
    Outcome<?> stored = wayIn.apply(account);
    stored.ifRefused().ifPresent(refusal -> accounts.remove(account.id()));
    return stored.map(any -> account);
  }

  Outcome<EmailAddress> admitted(String typedEmail) {
    return EmailAddress.parse(typedEmail).then(policy::admit);
  }

  boolean isByInvitationOnly() {
    return policy instanceof SignUpPolicy.InviteOnly;
  }

  private Account newAccount(UserHandle handle, EmailAddress email) {
    return Account.signUp(new AccountId(randomness.uuid()), handle, email, time.now());
  }

  /** A taken address gets an account too, so that no later reply differs. */
  private Account open(Account account) {
    accounts.addNew(account);
    return account;
  }
}
