package dev.keyward.bootstrap.wiring;

import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.client.ClientStore;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.movein.Adoptions;
import dev.keyward.application.movein.ImportAccounts;
import dev.keyward.application.movein.ImportApps;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.passkey.PasskeyVerifier;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class MoveInWiring {
  @Singleton
  ImportApps importApps(ClientStore clients, AppOptionsStore options, AuditStore events, AuditLog audit, Transactions transactions, Randomness randomness) {
    return new ImportApps(clients, options, events, audit, transactions, randomness);
  }

  @Singleton
  Adoptions adoptions(PasswordHasher hasher, PasskeyVerifier verifier, Time time) {
    return new Adoptions(hasher, verifier, time);
  }

  @Singleton
  ImportAccounts importAccounts(
      Adoptions adoptions,
      AccountStore accounts,
      PasskeyStore passkeys,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      DeletedKeys deletedKeys) {
    return new ImportAccounts(
        adoptions, accounts, passkeys, events, audit, transactions, deletedKeys);
  }
}
