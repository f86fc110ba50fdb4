package dev.keyward.application.signin;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.waysin.WaysIn;
import java.util.Optional;

/** Signs a signed-in user in again, as strictly as at the login page, for a recent session. */
public final class ConfirmIdentity {
  private final AssertionCeremony ceremony;
  private final Passwords passwords;
  private final SecondFactors factors;
  private final SignInGate gate;
  private final AuditLog audit;
  private final Sessions sessions;
  private final WaysInLookup waysIn;

  public ConfirmIdentity(
      AssertionCeremony ceremony,
      Passwords passwords,
      SecondFactors factors,
      SignInGate gate,
      AuditLog audit,
      Sessions sessions,
      WaysInLookup waysIn) {
    this.ceremony = ceremony;
    this.passwords = passwords;
    this.factors = factors;
    this.gate = gate;
    this.audit = audit;
    this.sessions = sessions;
    this.waysIn = waysIn;
  }

  public Outcome<RequestOptions> askForPasskey(SignedIn user, Browser browser) {
    WaysIn ways = waysIn.of(user.account());
    return ceremony.start(
        ChallengePurpose.CONFIRM_IDENTITY,
        browser,
        user.account(),
        ways.areGuardedByPasskey() ? ways.trustedPasskeys() : ways.keys());
  }

  public Outcome<Admission> byPasskey(SignedIn user, String posted, Browser browser) {
    return sessions.whileLive(
        user.session(),
        (steps, current) -> {
          Account account = current.account();
          CredentialId key =
              steps.take(
                  ceremony.finish(posted, ChallengePurpose.CONFIRM_IDENTITY, browser, account));
          return steps.take(
              gate.admit(account, Proof.passkey(key), user.session().stay(), browser));
        });
  }

  /** The code matters only where the second factor is on. */
  public Outcome<Admission> byPassword(
      SignedIn user, Password password, SecondFactorProof.Code code, Browser browser) {
    Outcome<Account> checked = passwords.check(password, user.account());
    return sessions.whileLive(
        user.session(),
        (steps, current) -> {
          // Noted under the lock, since the account may have been deleted during the hashing.
          Account proven = steps.take(audit.noting(Optional.of(user.id()), browser, checked));
          Account account = current.account();
          steps.require(
              account.password().equals(proven.password()), AccountRefusal.WRONG_PASSWORD);
          Proof proof =
              gate.needsSecondFactor(account, SignInMethod.PASSWORD)
                  ? Proof.PASSWORD.and(steps.take(factors.check(account, code, browser)))
                  : Proof.PASSWORD;
          return steps.take(gate.admit(account, proof, user.session().stay(), browser));
        });
  }
}
