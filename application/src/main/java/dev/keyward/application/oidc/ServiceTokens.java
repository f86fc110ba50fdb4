package dev.keyward.application.oidc;

import dev.keyward.application.client.Clients;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.Time;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.ServiceToken;
import dev.keyward.domain.oidc.OidcRefusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Client credentials: access tokens that an app holds for itself. */
public final class ServiceTokens {
  private final ServiceTokenStore tokens;
  private final Clients clients;
  private final Mint mint;
  private final Time time;

  public ServiceTokens(ServiceTokenStore tokens, Clients clients, Mint mint, Time time) {
    this.tokens = tokens;
    this.clients = clients;
    this.mint = mint;
    this.time = time;
  }

  /** An app that asks for no scope gets all of its own. */
  public Outcome<AccessToken> issue(Client client, List<String> askedFor) {
    return Outcome.of(
        steps -> {
          AppOptions options = clients.optionsOf(client.id());
          Bytes secret =
              steps.take(
                  client
                      .secretDigest()
                      .filter(digest -> options.allow(AppSwitch.CLIENT_CREDENTIALS)),
                  OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
          steps.require(options.apiScopes().containsAll(askedFor), OidcRefusal.SCOPE_NOT_ALLOWED);
          List<String> scopes =
              askedFor.isEmpty() ? options.apiScopes() : askedFor.stream().distinct().toList();
          AccessToken token = steps.take(mint.accessToken(new App(client, options), scopes));
          tokens.add(
              new ServiceToken(
                  token.digest(), client.id(), secret, scopes, time.now().plus(token.lifetime())));
          return token;
        });
  }

  /** Empty unless it stands. */
  Optional<Map<String, Object>> describe(Bytes digest, Predicate<ClientId> mayBeAskedAbout) {
    return tokens
        .find(digest)
        .filter(token -> mayBeAskedAbout.test(token.client()))
        .flatMap(
            token ->
                clients
                    .findApp(token.client())
                    .filter(app -> token.stands(app, time.now()))
                    .map(
                        app -> {
                          Map<String, Object> facts =
                              Mint.terms(app, token.scopes(), token.expiresAt());
                          facts.put("sub", token.client().text());
                          facts.put("token_type", "Bearer");
                          return facts;
                        }));
  }

  void revoke(Client client, Bytes digest) {
    tokens
        .find(digest)
        .filter(token -> token.client().equals(client.id()))
        .ifPresent(token -> tokens.remove(digest));
  }
}
