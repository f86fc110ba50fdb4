package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.site.Destination;
import dev.keyward.adapter.web.site.Exit;
import dev.keyward.application.client.Clients;
import dev.keyward.domain.client.ClientId;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.UnaryOperator;

@Singleton
final class AuthorizeExit implements Exit {
  static final String PATH = "/oidc/authorize";

  private final Clients clients;

  AuthorizeExit(Clients clients) {
    this.clients = clients;
  }

  @Override
  public Optional<Destination> destination(UnaryOperator<String> parameter) {
    return clients
        .findApp(new ClientId(parameter.apply("client_id")))
        .map(app -> new Destination(app.client().name(), app.options().requirement()));
  }

  @Override
  public String path() {
    return PATH;
  }
}
