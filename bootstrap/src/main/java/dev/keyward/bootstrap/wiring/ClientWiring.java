package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.Declared;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class ClientWiring {
  @Singleton
  Clients clients(ClientStore clients, AppOptionsStore options) {
    return new Clients(clients, options);
  }

  @Singleton
  ManageClients manageClients(
      ClientStore clients,
      AppOptionsStore options,
      ServiceTokenStore serviceTokens,
      Declared declared,
      AuditLog audit,
      Transactions transactions,
      Randomness randomness) {
    return new ManageClients(
        clients, options, serviceTokens, declared, audit, transactions, randomness);
  }
}
