package dev.keyward.application.session;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import java.util.Optional;

/** The one place where a session begins, whichever way its holder signed in. */
public final class SignInGate {
  private final SessionStore sessions;
  private final AuditLog audit;
  private final Randomness randomness;
  private final Time time;
  private final Lineages lineages;
  private final Holdings holdings;

  public SignInGate(
      SessionStore sessions,
      AuditLog audit,
      Randomness randomness,
      Time time,
      Lineages lineages,
      Holdings holdings) {
    this.sessions = sessions;
    this.audit = audit;
    this.randomness = randomness;
    this.time = time;
    this.lineages = lineages;
    this.holdings = holdings;
  }

  public boolean needsSecondFactor(Account account, SignInMethod method) {
    return method.isSingleFactor() && holdings.secondFactorIsOn(account);
  }

  /** Whether the account would be admitted. */
  public Outcome<Account> check(Account account, SignInMethod method) {
    return account
        .inGoodStanding()
        .then(
            standing ->
                needsSecondFactor(account, method)
                    ? Outcome.refused(SessionRefusal.SECOND_FACTOR_NEEDED)
                    : Outcome.accepted(account));
  }

  /** Call it in the transaction that checked the credential, with the account locked. */
  public Outcome<Admission> admit(Account account, Proof proof, Stay stay, Browser browser) {
    SignInMethod method = proof.method();
    return audit
        .noting(Optional.of(account.id()), browser, check(account, method))
        .map(
            admitted -> {
              Token token = randomness.token();
              Session session =
                  Session.start(token, admitted.id(), method, stay, browser.device(), time.now());
              lineages.note(
                  admitted.id(), Ref.session(session.id()), proof.origin(), session.latestEnd());
              sessions.add(session);
              audit.write(EventKind.SIGNED_IN, admitted, method.name(), browser);
              return new Admission(new SignedIn(admitted, session), token);
            });
  }
}
