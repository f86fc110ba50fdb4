package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.Readmission;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.application.recovery.RemoveLost;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.Holdings;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.waysin.FreshStart;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.application.waysin.WayInRemoval;
import dev.keyward.application.waysin.WaysInLookup;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class RecoveryWiring {
  @Singleton
  FinishRecovery finishRecovery(
      RecoveryLinks recoveries,
      RegistrationCeremony ceremony,
      Passwords passwords,
      AccountStore accounts,
      Readmission readmission,
      AuditLog audit,
      Transactions transactions) {
    return new FinishRecovery(
        recoveries, ceremony, passwords, accounts, readmission, audit, transactions);
  }

  @Singleton
  RecoveryLinks recoveryLinks(
      Links links,
      AccountStore accounts,
      SecondFactors factors,
      Transactions transactions,
      Lineages lineages,
      Holdings holdings) {
    return new RecoveryLinks(links, accounts, factors, transactions, lineages, holdings);
  }

  @Singleton
  RemoveLost removeLost(
      SensitiveChanges changes,
      WaysInLookup waysIn,
      Lineages lineages,
      WayInRemoval removal,
      Safeguards safeguards) {
    return new RemoveLost(changes, waysIn, lineages, removal, safeguards);
  }

  @Singleton
  StartRecovery startRecovery(
      AccountStore accounts,
      Claims claims,
      RecoveryCodes codes,
      Links links,
      Outbox outbox,
      Throttle throttle,
      AuditLog audit,
      Transactions transactions,
      RecoveryLinks recoveries) {
    return new StartRecovery(
        accounts, claims, codes, links, outbox, throttle, audit, transactions, recoveries);
  }

  @Singleton
  Readmission readmission(
      Revocation revocation,
      Safeguards safeguards,
      SignInGate gate,
      AuditLog audit,
      FreshStart freshStart,
      AccountStore accounts) {
    return new Readmission(revocation, safeguards, gate, audit, freshStart, accounts);
  }
}
