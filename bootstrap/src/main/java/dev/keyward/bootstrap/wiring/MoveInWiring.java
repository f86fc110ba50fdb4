package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.admin.Groups;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.LoginNames;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.movein.Adoptions;
import dev.keyward.application.movein.ImportAccounts;
import dev.keyward.application.movein.ImportApps;
import dev.keyward.application.movein.ImportClaims;
import dev.keyward.application.movein.ImportDetails;
import dev.keyward.application.movein.ImportFactors;
import dev.keyward.application.movein.ImportLogins;
import dev.keyward.application.movein.ImportNames;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.recoverycode.ImportedCodes;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class MoveInWiring {
  @Singleton
  ImportApps importApps(
      ClientStore clients,
      AppOptionsStore options,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      Randomness randomness) {
    return new ImportApps(clients, options, events, audit, transactions, randomness);
  }

  @Singleton
  Adoptions adoptions(
      PasswordHasher hasher, PasskeyVerifier verifier, Time time, RelyingParty site) {
    return new Adoptions(hasher, verifier, time, site);
  }

  @Singleton
  ImportNames importNames(NameStore names, LoginNameStore store, LoginNames loginNames, Time time) {
    return new ImportNames(names, store, loginNames, time);
  }

  @Singleton
  ImportFactors importFactors(
      AuthenticatorAppStore apps, RecoveryCodeStore store, ImportedCodes codes, Vault vault) {
    return new ImportFactors(apps, store, codes, vault);
  }

  @Singleton
  ImportLogins importLogins(ProviderStore providers, OutsideLoginStore logins, Time time) {
    return new ImportLogins(providers, logins, time);
  }

  @Singleton
  ImportDetails importDetails(
      ImportNames names,
      ClaimStore claims,
      ImportFactors factors,
      ImportLogins logins,
      AccountStore accounts,
      Groups groups) {
    return new ImportDetails(names, new ImportClaims(claims), factors, logins, accounts, groups);
  }

  @Singleton
  ImportAccounts importAccounts(
      Adoptions adoptions,
      AccountStore accounts,
      PasskeyStore passkeys,
      AuditStore events,
      AuditLog audit,
      Transactions transactions,
      DeletedKeys deletedKeys,
      ImportDetails details,
      ImportApps apps) {
    return new ImportAccounts(
        adoptions, accounts, passkeys, events, audit, transactions, deletedKeys, details, apps);
  }
}
