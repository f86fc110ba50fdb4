package dev.keyward.domain.outside;

import java.util.Optional;

/**
 * A login as its account sees it.
 *
 * @param provider absent once an operator has removed it
 */
public record LinkedLogin(OutsideLogin login, Optional<Provider> provider) {
  public boolean works() {
    return provider.isPresent();
  }

  /** Names it in forms and commands. */
  public String id() {
    return login.identity().key().toBase64Url();
  }

  public String label() {
    return provider.map(Provider::label).orElse(login.identity().issuer());
  }
}
