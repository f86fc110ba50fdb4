package dev.keyward.bootstrap.wiring;

import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.forwardauth.Hosts;
import dev.keyward.application.requirement.PasskeyOnlyPlaces;
import dev.keyward.application.session.PasskeyDemand;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class RequirementWiring {
  @Singleton
  PasskeyDemand passkeyDemand(ClientStore clients, AppOptionsStore options, Hosts hosts) {
    return new PasskeyOnlyPlaces(clients, options, hosts);
  }
}
