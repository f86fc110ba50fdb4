package org.example.swap;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.ratelimit.AttemptStore;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.StoreCleaner;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/**
 * Replaces the rest of the store too, with the published fakes, so that Keyward opens no database.
 */
@Factory
@Requires(property = "example.stores", value = "memory")
final class WholeStoreWiring {
  private final InMemoryStores stores = new InMemoryStores();

  @Primary
  @Singleton
  AccountStore accounts() {
    return stores.accounts();
  }

  @Primary
  @Singleton
  PasskeyStore passkeys() {
    return stores.passkeys();
  }

  @Primary
  @Singleton
  SessionStore sessions() {
    return stores.sessions();
  }

  @Primary
  @Singleton
  LinkStore links() {
    return stores.links();
  }

  @Primary
  @Singleton
  MailStore mail() {
    return stores.mail();
  }

  @Primary
  @Singleton
  AuditStore audit() {
    return stores.audit();
  }

  @Primary
  @Singleton
  AttemptStore attempts() {
    return stores.attempts();
  }

  @Primary
  @Singleton
  RecoveryCodeStore recoveryCodes() {
    return stores.recoveryCodes();
  }

  @Primary
  @Singleton
  AuthenticatorAppStore authenticatorApps() {
    return stores.authenticatorApps();
  }

  @Primary
  @Singleton
  HostOptionsStore hostOptions() {
    return stores.hostOptions();
  }

  @Primary
  @Singleton
  HostStore hosts() {
    return stores.hosts();
  }

  @Primary
  @Singleton
  ClientStore clients() {
    return stores.clients();
  }

  @Primary
  @Singleton
  GrantStore grants() {
    return stores.grants();
  }

  @Primary
  @Singleton
  SigningKeyStore signingKeys() {
    return stores.signingKeys();
  }

  @Primary
  @Singleton
  LineageStore lineage() {
    return stores.lineage();
  }

  @Primary
  @Singleton
  DeletedKeyStore deletedKeys() {
    return stores.deletedKeys();
  }

  @Primary
  @Singleton
  InstallationStore installation() {
    return stores.installation();
  }

  @Primary
  @Singleton
  SecretChangeStore secretChanges() {
    return stores.secretChanges();
  }

  @Primary
  @Singleton
  JobStore jobs() {
    return stores.jobs();
  }

  @Primary
  @Singleton
  NameStore names() {
    return stores.names();
  }

  @Primary
  @Singleton
  LoginNameStore loginNames() {
    return stores.loginNames();
  }

  @Primary
  @Singleton
  DeclarationStore declarations() {
    return stores.declarations();
  }

  @Primary
  @Singleton
  LanguageStore languages() {
    return stores.languages();
  }

  @Primary
  @Singleton
  ProviderStore providers() {
    return stores.providers();
  }

  @Primary
  @Singleton
  OutsideLoginStore outsideLogins() {
    return stores.outsideLogins();
  }

  @Primary
  @Singleton
  ClaimStore claims() {
    return stores.claims();
  }

  @Primary
  @Singleton
  AppOptionsStore appOptions() {
    return stores.appOptions();
  }

  @Primary
  @Singleton
  ServiceTokenStore serviceTokens() {
    return stores.serviceTokens();
  }

  @Primary
  @Singleton
  LogoutNoticeStore logoutNotices() {
    return stores.logoutNotices();
  }

  @Primary
  @Singleton
  DeviceRequestStore deviceRequests() {
    return stores.deviceRequests();
  }

  @Primary
  @Singleton
  StoreCleaner cleaner() {
    return stores.cleaner();
  }

  @Primary
  @Singleton
  StatisticsStore statistics() {
    return stores.statistics();
  }

  @Primary
  @Singleton
  Transactions transactions() {
    return stores.transactions();
  }

  @Primary
  @Singleton
  StoreHealth health() {
    return () -> true;
  }
}
