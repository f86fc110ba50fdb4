package dev.keyward.domain.movein;

import java.util.Optional;

/**
 * A login with an outside provider, as another system stored it.
 *
 * @param provider what that system called the provider
 * @param subject the provider's id of the person
 * @param issuer the provider's, if that system knew it
 */
public record ForeignLogin(String provider, String subject, Optional<String> issuer) {
  public ForeignLogin(String provider, String subject) {
    this(provider, subject, Optional.empty());
  }
}
