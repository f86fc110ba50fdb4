package dev.keyward.adapter.gateway;

import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import dev.keyward.application.common.Time;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The gateway on the Nimbus SDK. It starts no thread and loads no library until a provider is used.
 */
public final class NimbusGateway implements ProviderGateway {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private record Line(Calls calls, Discovery discovery) {}

  @FunctionalInterface
  private interface Talk<T> {
    T over(Line line) throws Trouble;
  }

  private final Function<String, URI> callbacks;
  private final Time time;
  private final Duration patience;
  private @Nullable Line line;

  /**
   * @param callbacks gives the address to which the provider with this id sends browsers back
   */
  public NimbusGateway(Function<String, URI> callbacks, Time time) {
    this(callbacks, time, PATIENCE);
  }

  NimbusGateway(Function<String, URI> callbacks, Time time, Duration patience) {
    this.callbacks = callbacks;
    this.time = time;
    this.patience = patience;
  }

  @Override
  public Outcome<Provider> check(Provider provider) {
    return talk(
        provider,
        to -> {
          to.discovery().read(provider.issuer());
          return provider;
        });
  }

  @Override
  public Outcome<URI> loginAddress(Provider provider, Trip trip, String state) {
    return talk(
        provider,
        to -> {
          OIDCProviderMetadata metadata = to.discovery().of(provider.issuer());
          AuthenticationRequest.Builder request =
              new AuthenticationRequest.Builder(
                      ResponseType.CODE,
                      scopeAt(metadata),
                      new ClientID(provider.clientId()),
                      callbacks.apply(provider.id()))
                  .endpointURI(metadata.getAuthorizationEndpointURI())
                  .state(new State(state))
                  .nonce(new Nonce(trip.nonce()))
                  .codeChallenge(new CodeVerifier(trip.verifier()), CodeChallengeMethod.S256);
          if (trip.fresh()) {
            // Only max_age obliges a provider to say when the person logged in.
            request.prompt(Prompt.Type.LOGIN).maxAge(0);
          }
          return request.build().toURI();
        });
  }

  @Override
  public Outcome<Testimony> redeem(
      Provider provider, Optional<String> secret, Trip trip, String code, Optional<String> issuer) {
    return talk(
        provider,
        to -> {
          OIDCProviderMetadata metadata = to.discovery().of(provider.issuer());
          if (issuer
              .map(named -> !named.equals(provider.issuer()))
              .orElse(metadata.supportsAuthorizationResponseIssuerParam())) {
            throw Trouble.badAnswer(
                "the browser came back with the issuer " + issuer.orElse("missing"));
          }
          return new Redemption(to.calls(), metadata, new ClientID(provider.clientId()), trip)
              .redeem(code, callbacks.apply(provider.id()), secret);
        });
  }

  /** Some providers refuse a scope that they do not list. */
  private static Scope scopeAt(OIDCProviderMetadata metadata) {
    Scope scope = new Scope("openid");
    Stream.of("email", "profile")
        .filter(name -> metadata.getScopes() == null || metadata.getScopes().contains(name))
        .forEach(scope::add);
    return scope;
  }

  private <T> Outcome<T> talk(Provider provider, Talk<T> talk) {
    try {
      return Outcome.accepted(talk.over(line()));
    } catch (Trouble trouble) {
      return Outcome.refused(trouble.reason, provider.id() + ": " + trouble.getMessage());
    } catch (RuntimeException malformed) {
      // The SDK throws these for many a wrong value, and the message may quote a token.
      return Outcome.refused(
          OutsideRefusal.BAD_ANSWER,
          provider.id() + ": its answer caused " + malformed.getClass().getName());
    }
  }

  private synchronized Line line() {
    if (line == null) {
      Calls calls = new Calls(patience);
      line = new Line(calls, new Discovery(calls, time));
    }
    return line;
  }
}
