package dev.keyward.application.outside;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import java.net.URI;
import java.util.Optional;

/**
 * Speaks OpenID Connect to outside providers, by the code flow with PKCE. Each call ends within
 * seconds and throws nothing: it is refused as {@code UNREACHABLE} or {@code BAD_ANSWER}. Never
 * call it in a transaction.
 */
@Port
public interface ProviderGateway {
  /** The provider, if its issuer publishes what a login needs. */
  Outcome<Provider> check(Provider provider);

  /** Where to send the browser. */
  Outcome<URI> loginAddress(Provider provider, Trip trip, String state);

  /**
   * Trades the code for what the provider has signed for this client and this trip.
   *
   * @param secret absent for a public client
   * @param issuer the one that the browser came back with, if any (RFC 9207)
   */
  Outcome<Testimony> redeem(
      Provider provider, Optional<String> secret, Trip trip, String code, Optional<String> issuer);
}
