package dev.keyward.application.client;

import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.common.Outcome;
import java.util.Optional;

/** Recognises the app behind a request. */
public final class Clients {
  private final ClientStore clients;

  private final AppOptionsStore options;

  public Clients(ClientStore clients, AppOptionsStore options) {
    this.clients = clients;
    this.options = options;
  }

  public App appOf(Client client) {
    return new App(client, optionsOf(client.id()));
  }

  public Optional<App> findApp(ClientId id) {
    return clients.find(id).map(this::appOf);
  }

  public AppOptions optionsOf(ClientId id) {
    return options.find(id).orElse(AppOptions.AS_FIRST_RELEASED);
  }

  public Outcome<Client> find(ClientId id) {
    return Outcome.of(steps -> steps.take(clients.find(id), ClientRefusal.UNKNOWN));
  }

  public Outcome<Client> authenticate(ClientId id, Optional<String> secret) {
    return find(id)
        .then(
            client ->
                client.isProvenBy(secret)
                    ? Outcome.accepted(client)
                    : Outcome.refused(ClientRefusal.WRONG_SECRET, id.text()));
  }
}
