package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.forwardauth.Hosts;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class ForwardAuthWiring {
  @Singleton
  Handover handover(
      HostGuard guard, SpentChallengeStore spent, Sealer sealer, Randomness randomness, Time time) {
    return new Handover(guard, spent, sealer, randomness, time);
  }

  @Singleton
  Hosts guardedHosts(HostStore hosts, HostOptionsStore options, RelyingParty keyward) {
    return new Hosts(hosts, options, keyward);
  }

  @Singleton
  HostGuard hostGuard(Hosts hosts, Sessions sessions, SessionStrength strength, Sealer sealer) {
    return new HostGuard(hosts, sessions, strength, sealer);
  }

  @Singleton
  ManageHosts manageHosts(
      HostStore hosts,
      HostOptionsStore options,
      RelyingParty keyward,
      Declared declared,
      AuditLog audit,
      Transactions transactions) {
    return new ManageHosts(hosts, options, keyward, declared, audit, transactions);
  }
}
