package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.session.Delegations;
import dev.keyward.application.session.Holdings;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SessionWiring {

  @Singleton
  OwnSessions ownSessions(
      SessionStore sessions, AuditLog audit, Time time, Sessions live, Revocation revocation) {
    return new OwnSessions(sessions, audit, time, live, revocation);
  }

  @Singleton
  SensitiveChanges sensitiveChanges(
      Sessions sessions, Holdings holdings, Lineages lineages, Time time) {
    return new SensitiveChanges(sessions, holdings, lineages, time);
  }

  @Singleton
  Sessions sessions(
      SessionStore sessions,
      AccountStore accounts,
      Holdings holdings,
      SecondFactorPolicy policy,
      Transactions transactions,
      Time time) {
    return new Sessions(sessions, accounts, holdings, policy, transactions, time);
  }

  @Singleton
  SignInGate signInGate(
      SessionStore sessions,
      AuditLog audit,
      Randomness randomness,
      Time time,
      Lineages lineages,
      Holdings holdings) {
    return new SignInGate(sessions, audit, randomness, time, lineages, holdings);
  }

  @Singleton
  Revocation revocation(
      SessionStore sessions,
      Delegations delegations,
      LinkStore links,
      LineageStore lineage,
      Time time) {
    return new Revocation(sessions, delegations, links, lineage, time);
  }

  @Singleton
  LogOut logOut(Sessions sessions, Revocation revocation) {
    return new LogOut(sessions, revocation);
  }

  @Singleton
  NewCredentials newCredentials(
      Lineages lineages, Revocation revocation, SessionStore sessions, SecondFactorPolicy policy) {
    return new NewCredentials(lineages, revocation, sessions, policy);
  }

  @Singleton
  SessionStrength sessionStrength(Lineages lineages) {
    return new SessionStrength(lineages);
  }
}
