package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.password.Passwords;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.FirstSignIn;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.FreshStart;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.SignUpPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SignUpWiring {
  @Singleton
  ConfirmElsewhere confirmElsewhere(
      ConfirmSignUp signUps,
      Passwords passwords,
      AssertionCeremony assertions,
      RegistrationCeremony registrations,
      KeyRing keys,
      PasskeyDemand demand,
      FreshStart freshStart) {
    return new ConfirmElsewhere(
        signUps, passwords, assertions, registrations, keys, demand, freshStart);
  }

  @Singleton
  ConfirmSignUp confirmSignUp(
      AccountStore accounts,
      Links links,
      AuditLog audit,
      Transactions transactions,
      SignUpPolicy policy,
      Claims claims,
      AccountRemoval removal,
      Revocation revocation,
      FirstSignIn firstSignIn) {
    return new ConfirmSignUp(
        accounts, links, audit, transactions, policy, claims, removal, revocation, firstSignIn);
  }

  @Singleton
  ConfirmationMail confirmationMail(
      AccountStore accounts,
      Links links,
      Outbox outbox,
      Throttle throttle,
      Transactions transactions) {
    return new ConfirmationMail(accounts, links, outbox, throttle, transactions);
  }

  @Singleton
  SignUp signUp(
      AccountStore accounts,
      Passwords passwords,
      RegistrationCeremony ceremony,
      ConfirmationMail confirmation,
      Transactions transactions,
      Randomness randomness,
      Time time,
      SignUpPolicy policy) {
    return new SignUp(
        accounts, passwords, ceremony, confirmation, transactions, randomness, time, policy);
  }

  @Singleton
  FirstSignIn firstSignIn(WaysInLookup waysIn, SignInGate gate) {
    return new FirstSignIn(waysIn, gate);
  }
}
