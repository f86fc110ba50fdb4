package dev.keyward.adapter.web.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Response;
import com.nimbusds.oauth2.sdk.TokenErrorResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.client.Clients;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The frame around the endpoints where an app proves who it is. */
@Singleton
final class BackChannel {
  /** What an endpoint does for a recognised app. */
  interface Endpoint {
    Outcome<? extends Response> serve(Client client, Parameters parameters) throws ParseException;
  }

  private final Clients clients;
  private final OAuthErrors errors;

  BackChannel(Clients clients, OAuthErrors errors) {
    this.clients = clients;
    this.errors = errors;
  }

  HttpResponse<?> serve(Visit visit, Endpoint endpoint) {
    Parameters parameters = Parameters.of(visit.form());
    MutableHttpResponse<?> response = toMicronaut(answer(visit, parameters, endpoint));
    return response.status() == HttpStatus.UNAUTHORIZED
        ? response.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"oidc\"")
        : response;
  }

  static MutableHttpResponse<?> toMicronaut(Response answer) {
    HTTPResponse nimbus = answer.toHTTPResponse();
    MutableHttpResponse<Object> response =
        HttpResponse.status(HttpStatus.valueOf(nimbus.getStatusCode()));
    nimbus
        .getHeaderMap()
        .forEach((name, values) -> values.forEach(value -> response.header(name, value)));
    return nimbus.getBody() == null ? response : response.body(nimbus.getBody().getBytes(UTF_8));
  }

  private Response answer(Visit visit, Parameters parameters, Endpoint endpoint) {
    try {
      parameters.requireNoRepeats();
      Outcome<Client> caller = authenticate(visit, parameters);
      if (caller instanceof Outcome.Accepted<Client> client) {
        return endpoint
            .serve(client.value(), parameters)
            .<Response>either(
                response -> response, refusal -> new TokenErrorResponse(errors.of(visit, refusal)));
      }
      return new TokenErrorResponse(errors.of(visit, caller.ifRefused().orElseThrow()));
    } catch (ParseException malformed) {
      return new TokenErrorResponse(errors.of(visit, malformed));
    }
  }

  private Outcome<Client> authenticate(Visit visit, Parameters parameters) throws ParseException {
    Optional<String> header = visit.request().getHeaders().findFirst(HttpHeaders.AUTHORIZATION);
    if (header.isEmpty()) {
      return clients.authenticate(
          new ClientId(parameters.get("client_id").orElse("")), parameters.get("client_secret"));
    }
    ClientSecretBasic basic = basic(header.get());
    String id = basic.getClientID().getValue();
    if (parameters.get("client_secret").isPresent()
        || !parameters.get("client_id").orElse(id).equals(id)) {
      throw OAuthErrors.malformed(
          OAuth2Error.INVALID_REQUEST, "Use one way of client authentication");
    }
    // Some libraries send a public client's id this way, with an empty secret.
    Optional<String> secret =
        Optional.of(basic.getClientSecret().getValue()).filter(text -> !text.isEmpty());
    Outcome<Client> caller = clients.authenticate(new ClientId(id), secret);
    // Many skip the form encoding that RFC 6749 asks for, so a chosen secret's + reads as a space.
    return caller.ifRefused().isPresent() && secret.orElse("").contains(" ")
        ? clients.authenticate(new ClientId(id), secret.map(text -> text.replace(' ', '+')))
        : caller;
  }

  private static ClientSecretBasic basic(String header) throws ParseException {
    try {
      return ClientSecretBasic.parse(header);
    } catch (ParseException | RuntimeException malformed) {
      throw OAuthErrors.malformed(
          OAuth2Error.INVALID_CLIENT, "The Authorization header is malformed");
    }
  }
}
