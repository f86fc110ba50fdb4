package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.CROSS_ORIGIN;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.UNSUPPORTED_ALGORITHM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer;
import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.adapter.verifier.Cbor;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.adapter.verifier.Webauthn4jVerifier;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.UserCheck;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Where this verifier and Keyward's differ. The latter is internal, so a copy can drop this. */
class TwoVerifiersTest {
  private static final String ORIGIN = "https://example.org";
  private static final String OPTIONS = "{\"challenge\":\"AAAA\"}";
  private static final int ML_DSA_44 = -48;

  private final PasskeyVerifier keywards = new Webauthn4jVerifier();
  private final PasskeyVerifier yubicos = new YubicoVerifier();
  private final SoftwareAuthenticator key = new SoftwareAuthenticator(ORIGIN);

  @Test
  @EnabledIfSystemProperty(
      named = "keyward.vectors",
      matches = ".+",
      disabledReason = "-Dkeyward.vectors does not name the folder of public test vectors")
  void ofThePublicVectorsOnlyMlDsaSetsThemApart() {
    List<Vector> vectors = Vector.allIn(Path.of(System.getProperty("keyward.vectors")));
    Map<String, Object> refused = new TreeMap<>();
    List<String> differing = new ArrayList<>();
    for (Vector vector : vectors) {
      Object verdict = vector.verdictOf(yubicos);
      if (verdict instanceof Reason) {
        refused.put(vector.name(), verdict);
      }
      if (!verdict.equals(vector.verdictOf(keywards))) {
        differing.add(vector.name());
      }
    }

    String registration = "unnamed-device-ml-dsa-44-registration";
    String signIn = "unnamed-device-ml-dsa-44-authentication";
    assertThat(vectors).hasSize(52);
    assertThat(refused)
        .isEqualTo(
            Map.of(
                "none-es256-crossOrigin registration",
                CROSS_ORIGIN,
                "none-es256-crossOrigin authentication",
                CROSS_ORIGIN,
                "none-es256-topOrigin registration",
                CROSS_ORIGIN,
                "none-es256-topOrigin authentication",
                CROSS_ORIGIN,
                registration,
                UNSUPPORTED_ALGORITHM,
                signIn,
                UNSUPPORTED_ALGORITHM));
    assertThat(differing)
        .isEqualTo(
            keywards.algorithms().contains(ML_DSA_44) ? List.of(registration, signIn) : List.of());
  }

  @Test
  void onlyKeywardsIgnoresAnOddTokenBinding() {
    onlyAcceptedBy(keywards, a -> a.clientData(json -> json.put("tokenBinding", "unused")));
    onlyAcceptedBy(
        keywards,
        a -> a.clientData(json -> json.putObject("tokenBinding").put("status", "not-supported")));
  }

  @Test
  void onlyKeywardsToleratesExtensionsThatAreAnnouncedButAbsent() {
    onlyAcceptedBy(keywards, a -> a.extensions(Bytes.EMPTY));
  }

  @Test
  void onlyYubicosToleratesExtensionsThatAreUnannouncedOrNoMap() {
    onlyAcceptedBy(yubicos, a -> a.extensions(Cbor.encode(Map.of())).without(Flag.ED));
    onlyAcceptedBy(yubicos, a -> a.extensions(Cbor.encode(List.of())));
  }

  private void onlyAcceptedBy(PasskeyVerifier lenient, Consumer<Answer> oddity) {
    var party = new RelyingParty("example.org", "Example", Set.of(ORIGIN));
    var expected = new Expectation(party, Bytes.of(new byte[3]), UserCheck.VERIFIED, Instant.EPOCH);
    var signIn =
        new Vector("sign-in", key.get(OPTIONS, oddity), expected, Optional.of(key.publicKey()));

    assertThat(signIn.verdictOf(lenient)).isNotInstanceOf(Reason.class);
    assertThat(signIn.verdictOf(lenient.equals(keywards) ? yubicos : keywards))
        .isEqualTo(MALFORMED);
  }
}
