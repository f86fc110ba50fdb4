package dev.keyward.application.waysin;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.session.Holdings;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.waysin.Safety;
import dev.keyward.domain.waysin.SignInPolicy;
import dev.keyward.domain.waysin.WaysIn;

/** Gathers everything that an account can be reached with. */
public final class WaysInLookup implements Holdings {
  private final PasskeyStore passkeys;
  private final AuthenticatorAppStore apps;
  private final RecoveryCodeStore codes;
  private final Lineages lineages;
  private final PasswordPolicy passwords;
  private final SecondFactorPolicy secondFactor;
  private final PasskeyVerifier verifier;
  private final PasskeyDemand demand;
  private final OutsideLogins outsideLogins;

  public WaysInLookup(
      PasskeyStore passkeys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      Lineages lineages,
      PasswordPolicy passwords,
      SecondFactorPolicy secondFactor,
      PasskeyVerifier verifier,
      PasskeyDemand demand,
      OutsideLogins outsideLogins) {
    this.outsideLogins = outsideLogins;
    this.passkeys = passkeys;
    this.apps = apps;
    this.codes = codes;
    this.lineages = lineages;
    this.passwords = passwords;
    this.secondFactor = secondFactor;
    this.verifier = verifier;
    this.demand = demand;
  }

  public WaysIn of(Account account) {
    return new WaysIn(
        account,
        passkeys.ownedBy(account.id()),
        apps.find(account.id()).isPresent(),
        codes.count(account.id()),
        lineages.untrustedOf(account.id()),
        new SignInPolicy(passwords, verifier.syncPolicy(), secondFactor),
        demand.concerns(account),
        outsideLogins.of(account.id()));
  }

  @Override
  public boolean secondFactorIsOn(Account account) {
    return secondFactor == SecondFactorPolicy.OPTIONAL
        ? account.has(AccountFlag.SECOND_FACTOR)
        : of(account).secondFactorIsOn();
  }

  @Override
  public boolean areGuardedByPasskey(Account account) {
    return demand.concerns(account) && of(account).areGuardedByPasskey();
  }

  /** Whether its codes are only a second factor. Those that are made here have a lineage. */
  public boolean hasImportedCodes(Account account) {
    return account.has(AccountFlag.IMPORTED)
        && codes.count(account.id()) > 0
        && lineages.originOf(account.id(), Ref.RECOVERY_CODES).isEmpty();
  }

  /** Imported codes recover nothing, so they do not count. */
  public Safety safetyOf(WaysIn ways) {
    Safety safety = Safety.of(ways);
    return safety != Safety.NO_PASSKEY && hasImportedCodes(ways.account())
        ? Safety.NO_RECOVERY_CODES
        : safety;
  }
}
