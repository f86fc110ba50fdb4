package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.Sessions;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SecondFactorWiring {
  @Singleton
  AuthenticatorApps authenticatorApps(
      SensitiveChanges changes,
      AuthenticatorAppStore apps,
      AuditLog audit,
      Vault vault,
      Randomness randomness,
      Time time,
      NewCredentials credentials) {
    return new AuthenticatorApps(changes, apps, audit, vault, randomness, time, credentials);
  }

  @Singleton
  SecondFactors secondFactors(
      AssertionCeremony ceremony,
      AuthenticatorApps apps,
      RecoveryCodes recoveryCodes,
      Throttle throttle,
      AuditLog audit) {
    return new SecondFactors(ceremony, apps, recoveryCodes, throttle, audit);
  }

  @Singleton
  Tickets tickets(ServerSecret secret, Lineages lineages, Time time) {
    return new Tickets(secret, lineages, time);
  }

  @Singleton
  SecondFactorPolicy secondFactorPolicy(Settings settings) {
    return settings.signIn().secondFactor();
  }

  @Singleton
  RememberedBrowsers rememberedBrowsers(
      Lineages lineages,
      Revocation revocation,
      Sessions sessions,
      AuditLog audit,
      Randomness randomness,
      Time time) {
    return new RememberedBrowsers(lineages, revocation, sessions, audit, randomness, time);
  }
}
