package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.password.Logins;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.password.PasswordStrength;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class PasswordWiring {
  @Singleton
  PasswordSignIn passwordSignIn(
      AccountStore accounts,
      Logins logins,
      Passwords passwords,
      SignInGate gate,
      AuditLog audit,
      Transactions transactions,
      Tickets tickets) {
    return new PasswordSignIn(accounts, logins, passwords, gate, audit, transactions, tickets);
  }

  @Singleton
  Passwords passwords(
      PasswordHasher hasher,
      PasswordStrength strength,
      RelyingParty site,
      PasswordPolicy policy,
      Throttle throttle) {
    return new Passwords(hasher, strength, site, policy, throttle);
  }

  @Singleton
  SetPassword setPassword(
      SensitiveChanges changes,
      Passwords passwords,
      AccountStore accounts,
      OwnSessions sessions,
      AuditLog audit,
      NewCredentials credentials) {
    return new SetPassword(changes, passwords, accounts, sessions, audit, credentials);
  }

  @Singleton
  Logins logins(AccountStore accounts, LoginNameStore names) {
    return new Logins(accounts, names);
  }
}
