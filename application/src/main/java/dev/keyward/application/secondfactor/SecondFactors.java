package dev.keyward.application.secondfactor;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.challenge.ChallengePurpose;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.recoverycode.ImportedCode;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.session.Browser;
import java.util.Optional;

/** Checks a second factor, for a login, a recovery and a confirmation alike. */
public final class SecondFactors {
  private final AssertionCeremony ceremony;
  private final AuthenticatorApps apps;
  private final RecoveryCodes recoveryCodes;
  private final Throttle throttle;
  private final AuditLog audit;

  public SecondFactors(
      AssertionCeremony ceremony,
      AuthenticatorApps apps,
      RecoveryCodes recoveryCodes,
      Throttle throttle,
      AuditLog audit) {
    this.ceremony = ceremony;
    this.apps = apps;
    this.recoveryCodes = recoveryCodes;
    this.throttle = throttle;
    this.audit = audit;
  }

  public Outcome<RequestOptions> askForKey(Account account, Browser browser) {
    return ceremony.start(ChallengePurpose.SECOND_FACTOR, browser, account);
  }

  /**
   * Returns the credential that was shown. Call it in a transaction that has locked the account.
   */
  public Outcome<Ref> check(Account account, SecondFactorProof proof, Browser browser) {
    if (proof instanceof SecondFactorProof.Key key) {
      return ceremony
          .finish(key.posted(), ChallengePurpose.SECOND_FACTOR, browser, account)
          .map(Ref::key);
    }
    SecondFactorProof.Code code = (SecondFactorProof.Code) proof;
    if (code.compact().isEmpty()) {
      return Outcome.refused(SecondFactorRefusal.CODE_MISSING);
    }
    Bytes guesser = Bytes.utf8(account.id().toString());
    return audit.noting(
        Optional.of(account.id()),
        browser,
        throttle.guess(Limit.CODES, guesser, () -> spend(account, code, browser)));
  }

  private Outcome<Ref> spend(Account account, SecondFactorProof.Code code, Browser browser) {
    if (code.isFromApp()) {
      Outcome<Ref> byApp = apps.spend(account, code).map(app -> Ref.APP);
      // Early versions of ASP.NET made recovery codes of eight hex digits, some without a letter.
      if (byApp.ifAccepted().isPresent() || ImportedCode.parse(code.typed()).isEmpty()) {
        return byApp;
      }
      return recoveryCodes.spendAsSecondFactor(account, code.typed(), browser)
          ? Outcome.accepted(Ref.RECOVERY_CODES)
          : byApp;
    }
    return recoveryCodes.spendAsSecondFactor(account, code.typed(), browser)
        ? Outcome.accepted(Ref.RECOVERY_CODES)
        : Outcome.refused(SecondFactorRefusal.CODE_WRONG);
  }
}
