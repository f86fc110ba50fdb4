package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.setup.FirstAdmin;
import dev.keyward.application.setup.Founding;
import dev.keyward.application.setup.SetupLinks;
import dev.keyward.application.waysin.AccountRemoval;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class SetupWiring {
  @Singleton
  SetupLinks setupLinks(
      AccountStore accounts,
      SpentChallengeStore spent,
      Sealer sealer,
      Transactions transactions,
      Time time) {
    return new SetupLinks(accounts, spent, sealer, transactions, time);
  }

  @Singleton
  Founding founding(
      AccountStore accounts,
      Claims claims,
      AccountRemoval removal,
      Randomness randomness,
      Time time) {
    return new Founding(accounts, claims, removal, randomness, time);
  }

  @Singleton
  FirstAdmin firstAdmin(
      SetupLinks links,
      RegistrationCeremony ceremony,
      Founding founding,
      SignInGate gate,
      AuditLog audit,
      Transactions transactions) {
    return new FirstAdmin(links, ceremony, founding, gate, audit, transactions);
  }
}
