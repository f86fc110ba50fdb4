package org.example.swap.adapter.yubico;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.verifier.PasskeyVerifierContract;
import dev.keyward.application.passkey.PasskeyVerifier;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YubicoVerifierTest implements PasskeyVerifierContract {
  @Override
  public PasskeyVerifier verifier() {
    return new YubicoVerifier();
  }

  @ParameterizedTest
  @ValueSource(strings = {"KEYWARD_ATTESTATION_ROOTS", "KEYWARD_ATTESTATION_METADATA"})
  void refusesToServeUnderAnAttestationPolicy(String setting) {
    assertThatThrownBy(() -> YubicoWiring.verifierUnder(Map.of(setting, "/etc/keyward/trust")))
        .hasMessageStartingWith(setting + " is set");
    assertThat(YubicoWiring.verifierUnder(Map.of(setting, " "))).isInstanceOf(YubicoVerifier.class);
  }
}
