package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.FreshStart;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.application.waysin.WayInRemoval;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class WaysInWiring {
  @Singleton
  RemoveWayIn removeWayIn(
      SensitiveChanges changes, WaysInLookup waysIn, LastAdmin lastAdmin, WayInRemoval removal) {
    return new RemoveWayIn(changes, waysIn, lastAdmin, removal);
  }

  @Singleton
  Safeguards safeguards(
      SensitiveChanges changes,
      WaysInLookup waysIn,
      AccountStore accounts,
      AuditLog audit,
      Revocation revocation) {
    return new Safeguards(changes, waysIn, accounts, audit, revocation);
  }

  @Singleton
  WaysInLookup waysInLookup(
      PasskeyStore passkeys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      Lineages lineages,
      PasswordPolicy passwords,
      SecondFactorPolicy secondFactor,
      PasskeyVerifier verifier,
      PasskeyDemand demand,
      OutsideLogins outsideLogins) {
    return new WaysInLookup(
        passkeys, apps, codes, lineages, passwords, secondFactor, verifier, demand, outsideLogins);
  }

  @Singleton
  LastAdmin lastAdmin(AccountStore accounts, WaysInLookup waysIn) {
    return new LastAdmin(accounts, waysIn);
  }

  @Singleton
  WayInRemoval wayInRemoval(
      AccountStore accounts,
      KeyRing keys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      Revocation revocation,
      AuditLog audit,
      OutsideLogins outsideLogins) {
    return new WayInRemoval(accounts, keys, apps, codes, revocation, audit, outsideLogins);
  }

  @Singleton
  AccountRemoval accountRemoval(
      AccountStore accounts,
      Claims claims,
      PasskeyStore passkeys,
      DeletedKeys deleted,
      Revocation revocation,
      People people,
      OutsideLogins outsideLogins) {
    return new AccountRemoval(
        accounts, claims, passkeys, deleted, revocation, people, outsideLogins);
  }

  @Singleton
  FreshStart freshStart(
      KeyRing keys,
      AuthenticatorAppStore apps,
      RecoveryCodeStore codes,
      OutsideLogins outsideLogins) { return new FreshStart(keys, apps, codes, outsideLogins);
  }
}
