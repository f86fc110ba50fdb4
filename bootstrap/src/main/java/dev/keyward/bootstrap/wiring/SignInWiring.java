package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.session.KnownBrowsers;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.signin.Offers;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.signin.StepUp;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.ServerSecret;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SignInWiring {
  @Singleton
  ConfirmIdentity confirmIdentity(
      AssertionCeremony ceremony,
      Passwords passwords,
      SecondFactors factors,
      SignInGate gate,
      AuditLog audit,
      Sessions sessions,
      WaysInLookup waysIn) {
    return new ConfirmIdentity(ceremony, passwords, factors, gate, audit, sessions, waysIn);
  }

  @Singleton
  Offers offers(AccountStore accounts, PasskeyStore passkeys, Transactions transactions) {
    return new Offers(accounts, passkeys, transactions);
  }

  @Singleton
  SecondFactorSignIn secondFactorSignIn(
      AccountStore accounts,
      SecondFactors factors,
      SignInGate gate,
      Transactions transactions,
      Tickets tickets,
      RememberedBrowsers browsers) {
    return new SecondFactorSignIn(accounts, factors, gate, transactions, tickets, browsers);
  }

  @Singleton
  StepUp stepUp(
      SessionStrength strength,
      WaysInLookup waysIn,
      KeyRing keys,
      NewCredentials credentials,
      AddPasskey addPasskey,
      Sessions sessions,
      SignInGate gate) {
    return new StepUp(strength, waysIn, keys, credentials, addPasskey, sessions, gate);
  }

  @Singleton
  KnownBrowsers knownBrowsers(ServerSecret secret, Outbox outbox, Transactions transactions) {
    return new KnownBrowsers(secret, outbox, transactions);
  }
}
