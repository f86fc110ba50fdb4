package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Cases.all;
import static dev.keyward.adapter.verifier.Cases.each;
import static dev.keyward.adapter.verifier.Cases.one;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static dev.keyward.adapter.verifier.Ceremonies.member;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import tools.jackson.databind.node.ObjectNode;

/** Input that no browser sends. An exception here would be a 500 that any stranger can cause. */
final class BadInputCases {
  private static final List<String> BROKEN_JSON =
      List.of(
          "",
          "null",
          "[]",
          "{\"id\":",
          "{} {}",
          "{}",
          "{\"id\":1}",
          "{\"id\":\"*\"}",
          "{\"id\":\"AA\"}",
          "{\"id\":\"AA\",\"response\":{}}");

  /** Cut short, or declaring gigabytes of bytes, text, items or pairs. */
  private static final List<String> BROKEN_CBOR =
      List.of(
          "",
          "5a7fffffff",
          "5b7fffffffffffffff",
          "7a7fffffff",
          "9a7fffffff",
          "ba7fffffff",
          "c25a7fffffff",
          "5f",
          "1c");

  /** Tags nest too: plain ones, big numbers, decimal fractions and string namespaces. */
  private static final List<String> CBOR_OPENINGS =
      List.of("81", "9f", "a101", "c6", "c2", "c482", "c48200", "d90100", "5f", "7f");

  /** No map, an empty one, bytes after it, two authData, and an empty authData. */
  private static final List<String> WRONG_ENVELOPES =
      List.of(
          "80",
          "a0",
          "a000",
          "a26861757468446174614068617574684461746140",
          "a168617574684461746140");

  private static final List<String> SIGNED =
      List.of("clientDataJSON", "authenticatorData", "signature");

  private final Ceremonies ceremonies;

  BadInputCases(PasskeyVerifier verifier) {
    this.ceremonies = new Ceremonies(verifier);
  }

  Stream<DynamicTest> cases() {
    return all(
        each("broken JSON", BROKEN_JSON, this::bothRefuse),
        one("huge or deep JSON", this::hugeOrDeepJson),
        each(
            "client data without", List.of("type", "challenge", "origin"), this::clientDataWithout),
        each(
            "broken CBOR",
            BROKEN_CBOR,
            value -> refusedAnywhere(hex("a1686175746844617461" + value))),
        each(
            "endless CBOR",
            CBOR_OPENINGS,
            opening -> refusedAnywhere(hex("a101" + opening.repeat(25_000)))),
        each("a wrong envelope", WRONG_ENVELOPES, cbor -> refusedAsAttestation(hex(cbor))),
        one("authenticator data that lacks a part", this::authenticatorDataThatLacksAPart),
        each("a flipped bit", SIGNED, this::noFlippedBitSignsIn));
  }

  private void bothRefuse(String posted) {
    assertRefused(ceremonies.register(posted), MALFORMED);
    assertRefused(ceremonies.signIn(posted), MALFORMED);
  }

  private void hugeOrDeepJson() {
    bothRefuse(" ".repeat(200_000));
    bothRefuse("[".repeat(50_000));
    ceremonies.bothRefuse(member("clientDataJSON", Bytes.utf8("[".repeat(50_000))), MALFORMED);
  }

  private void clientDataWithout(String name) {
    ceremonies.bothRefuse(a -> a.clientData(json -> json.remove(name)), MALFORMED);
  }

  private void refusedAnywhere(Bytes cbor) {
    refusedAsAttestation(cbor);
    assertRefused(ceremonies.register(a -> a.publicKey(cbor)), MALFORMED);
    ceremonies.bothRefuse(a -> a.extensions(cbor), MALFORMED);
  }

  private void refusedAsAttestation(Bytes cbor) {
    assertRefused(ceremonies.register(member("attestationObject", cbor)), MALFORMED);
  }

  private void authenticatorDataThatLacksAPart() {
    assertRefused(
        ceremonies.signIn(member("authenticatorData", Bytes.of(new byte[36]))), MALFORMED);
    refusedAsAttestation(
        Cbor.encode(
            Cbor.map("fmt", "none", "attStmt", Map.of(), "authData", Bytes.of(new byte[37]))));
  }

  private void noFlippedBitSignsIn(String name) {
    Random random = new Random(1);
    Consumer<ObjectNode> flip =
        json -> {
          byte[] bytes = Base64.getUrlDecoder().decode(json.get(name).asString());
          bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
          json.put(name, Bytes.of(bytes).toBase64Url());
        };
    for (int i = 0; i < 40; i++) {
      assertThat(ceremonies.signIn(a -> a.response(flip)).ifRefused()).isPresent();
    }
  }
}
