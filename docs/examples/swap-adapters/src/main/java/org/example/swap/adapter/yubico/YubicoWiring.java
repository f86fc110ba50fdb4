package org.example.swap.adapter.yubico;

import dev.keyward.application.passkey.PasskeyVerifier;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import java.util.List;
import java.util.Map;

@Factory
final class YubicoWiring {
  /** Keyward itself refuses its other attestation settings unless one of these is set. */
  private static final List<String> UNHONOURED =
      List.of("KEYWARD_ATTESTATION_ROOTS", "KEYWARD_ATTESTATION_METADATA");

  /** Made with the context, so that a refusal comes before the server listens. */
  @Primary
  @Context
  PasskeyVerifier verifier() {
    return verifierUnder(System.getenv());
  }

  static PasskeyVerifier verifierUnder(Map<String, String> environment) {
    for (String setting : UNHONOURED) {
      if (!environment.getOrDefault(setting, "").isBlank()) {
        throw new IllegalStateException(
            setting
                + " is set, but the Yubico verifier has no attestation policy. Unset it, or use Keyward's own verifier.");
      }
    }
    return new YubicoVerifier();
  }
}
