package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Cases.all;
import static dev.keyward.adapter.verifier.Cases.one;
import static dev.keyward.adapter.verifier.Ceremonies.OPTIONS;
import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.UNSUPPORTED_ALGORITHM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Keys on their way into the store. Nothing has been signed with one yet, so its owner would learn
 * that it is unusable only when locked out.
 */
final class KeyCases {
  private static final int UNASSIGNED_ALGORITHM = -999;
  private static final int RSA_WITH_SHA1 = -65535;
  private static final int STORABLE_LENGTH = 16_384;
  private static final UUID MODEL = new UUID(1, 2);

  private final Ceremonies ceremonies;

  KeyCases(PasskeyVerifier verifier) {
    this.ceremonies = new Ceremonies(verifier);
  }

  Stream<DynamicTest> cases() {
    return all(
        one("an algorithm that was not offered", this::anAlgorithmThatWasNotOffered),
        one("a stored key of such an algorithm", this::aStoredKeyOfSuchAnAlgorithm),
        one("missing parts", this::missingParts),
        one("an algorithm that does not suit the key", this::anAlgorithmThatDoesNotSuitTheKey),
        one("a point off its curve", this::aPointOffItsCurve),
        one("weak or impossible RSA numbers", this::weakOrImpossibleRsaNumbers),
        one("a private key", () -> unusable(Algorithm.ES256.keyWith(-4, hex("01".repeat(32))))),
        one(
            "more than the store holds",
            () -> unusable(Algorithm.ES256.keyWith(99, Bytes.of(new byte[STORABLE_LENGTH])))),
        one("adopting a sound key", this::adoptingASoundKey));
  }

  private void anAlgorithmThatWasNotOffered() {
    Bytes unknown = Cbor.encode(Cbor.map(1, 99, 3, UNASSIGNED_ALGORITHM));
    refused(unknown, UNSUPPORTED_ALGORITHM);
    if (!offers(RSA_WITH_SHA1)) {
      refused(Algorithm.RS256.keyWith(3, RSA_WITH_SHA1), UNSUPPORTED_ALGORITHM);
    }
  }

  /** Another verifier, or another runtime, may have registered it. */
  private void aStoredKeyOfSuchAnAlgorithm() {
    Bytes stored = Algorithm.ES256.keyWith(3, UNASSIGNED_ALGORITHM);
    assertRefused(ceremonies.signIn(ceremonies.key.get(OPTIONS), stored), UNSUPPORTED_ALGORITHM);
  }

  private void missingParts() {
    unusable(Cbor.encode(Cbor.map(1, 2)));
    unusable(Cbor.encode(Cbor.map(1, 2, 3, -7, -1, 1)));
    unusable(Algorithm.ES256.keyWith(1, 99));
  }

  private void anAlgorithmThatDoesNotSuitTheKey() {
    unusableAs(-257, Algorithm.ES256.keyWith(3, -257));
    unusableAs(-35, Algorithm.ES256.keyWith(3, -35));
    unusableAs(-53, Algorithm.EDDSA.keyWith(3, -53));
  }

  private void aPointOffItsCurve() {
    unusable(Algorithm.ES256.keyWith(-3, hex("01".repeat(32))));
    unusableAs(-8, Algorithm.EDDSA.keyWith(-2, hex("02" + "00".repeat(31))));
  }

  private void weakOrImpossibleRsaNumbers() {
    unusableAs(-257, rsa("ff".repeat(128), "010001"));
    unusableAs(-257, rsa("fe".repeat(256), "010001"));
    unusableAs(-257, rsa("ff".repeat(256), "010000"));
    unusableAs(-257, rsa("ff".repeat(256), "01"));
  }

  /** The attestation object is optional. Where it can be read, it shows a cut-off id. */
  private void adoptingASoundKey() {
    Bytes key = ceremonies.key.publicKey();
    String posted = ceremonies.key.create(OPTIONS, a -> a.aaguid(MODEL));
    Bytes attestation = accepted(ceremonies.verifier.readRegistration(posted)).attestationObject();

    assertThat(accepted(adopt(key, attestation))).isEqualTo(MODEL);
    assertThat(accepted(adopt(key, Bytes.EMPTY))).isEqualTo(new UUID(0, 0));
    assertThat(accepted(adopt(key, Bytes.utf8("junk")))).isEqualTo(new UUID(0, 0));
    var cutOff = new CredentialId(ceremonies.key.id().slice(0, 16));
    assertRefused(ceremonies.verifier.adopt(cutOff, key, attestation), MALFORMED);
  }

  private void unusable(Bytes key) {
    refused(key, MALFORMED);
  }

  private void unusableAs(int algorithm, Bytes key) {
    refused(key, offers(algorithm) ? MALFORMED : UNSUPPORTED_ALGORITHM);
  }

  private boolean offers(int algorithm) {
    return ceremonies.verifier.algorithms().contains(algorithm);
  }

  private void refused(Bytes key, PasskeyRefusal reason) {
    assertRefused(ceremonies.register(a -> a.publicKey(key)), reason);
    assertRefused(adopt(key, Bytes.EMPTY), reason);
  }

  private Outcome<UUID> adopt(Bytes key, Bytes attestation) {
    return ceremonies.verifier.adopt(new CredentialId(ceremonies.key.id()), key, attestation);
  }

  private static Bytes rsa(String modulus, String exponent) {
    return Cbor.encode(Cbor.map(1, 3, 3, -257, -1, hex(modulus), -2, hex(exponent)));
  }
}
