package dev.keyward.bootstrap.wiring;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.config.ApplyConfig;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.forwardauth.ManageHosts;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class ConfigWiring {
  @Singleton
  Declared declared(DeclarationStore store, AuditLog audit, Transactions transactions) {
    return new Declared(store, audit, transactions);
  }

  @Singleton
  ApplyConfig applyConfig(
      DeclarationStore declarations,
      ManageClients clients,
      ManageHosts hosts,
      ManageProviders providers,
      RemoveProvider removal,
      Transactions transactions) {
    return new ApplyConfig(declarations, clients, hosts, providers, removal, transactions);
  }
}
