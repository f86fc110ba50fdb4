package dev.keyward.application.password;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import java.util.Optional;

/** Signs someone in by password, with their address or an imported login name. */
public final class PasswordSignIn {
  /** Where a right password leads. */
  public sealed interface Result {
    record Admitted(Admission admission) implements Result {}

    record SecondFactorDue(Ticket ticket) implements Result {}
  }

  private final AccountStore accounts;
  private final Logins logins;
  private final Passwords passwords;
  private final SignInGate gate;
  private final AuditLog audit;
  private final Transactions transactions;
  private final Tickets tickets;

  public PasswordSignIn(
      AccountStore accounts,
      Logins logins,
      Passwords passwords,
      SignInGate gate,
      AuditLog audit,
      Transactions transactions,
      Tickets tickets) {
    this.accounts = accounts;
    this.logins = logins;
    this.passwords = passwords;
    this.gate = gate;
    this.audit = audit;
    this.transactions = transactions;
    this.tickets = tickets;
  }

  public Outcome<Result> signIn(String typedLogin, Password password, Stay stay, Browser browser) {
    return Outcome.of(
        steps -> {
          Login login = steps.take(logins.read(typedLogin));
          steps.require(!password.typed().isEmpty(), AccountRefusal.PASSWORD_MISSING);
          Outcome<Account> checked =
              passwords.check(password, login, AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
          Account proven = steps.take(audit.noting(login.concerns(), browser, checked));
          return steps.take(
              admit(proven, passwords.upToDate(proven, password).orElseThrow(), stay, browser));
        });
  }

  /** For someone who is signed in, and is asked to show that it is still them. */
  public Outcome<Result> again(SignedIn user, Password password, Browser browser) {
    return passwords
        .check(password, user.account())
        .either(
            proven ->
                admit(proven, proven.password().orElseThrow(), user.session().stay(), browser),
            // Under the lock, since the account may have been deleted during the hashing.
            refusal ->
                transactions.run(
                    () ->
                        audit.noting(
                            accounts.lock(user.id()).map(Account::id),
                            browser,
                            new Outcome.Refused<Result>(refusal))));
  }

  /** Hashing is slow, so the password may have been changed in the meantime. */
  private Outcome<Result> admit(Account proven, PasswordHash upToDate, Stay stay, Browser browser) {
    return transactions.attempt(
        steps -> {
          Optional<Account> unchanged =
              accounts
                  .lock(proven.id())
                  .filter(account -> account.password().equals(proven.password()));
          Account account =
              steps.take(unchanged, AccountRefusal.WRONG_EMAIL_OR_PASSWORD).setPassword(upToDate);
          if (!account.password().equals(proven.password())) {
            accounts.update(account);
          }
          if (gate.needsSecondFactor(account, SignInMethod.PASSWORD)) {
            return new Result.SecondFactorDue(
                tickets.issue(steps.take(account.inGoodStanding()), stay, browser));
          }
          return new Result.Admitted(
              steps.take(gate.admit(account, Proof.PASSWORD, stay, browser)));
        });
  }
}
