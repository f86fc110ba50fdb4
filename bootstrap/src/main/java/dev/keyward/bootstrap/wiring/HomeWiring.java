package dev.keyward.bootstrap.wiring;

import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.home.Launcher;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class HomeWiring {
  @Singleton
  Launcher launcher(ClientStore clients, Clients registered, HostStore hosts) {
    return new Launcher(clients, registered, hosts);
  }
}
