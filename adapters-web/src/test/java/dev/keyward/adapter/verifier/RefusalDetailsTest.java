package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.ORIGIN;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static dev.keyward.adapter.verifier.Ceremonies.member;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Keyward's verifier tells the operator's log. The contract leaves the wording open. */
class RefusalDetailsTest {
  private final Ceremonies ceremonies = new Ceremonies(new Webauthn4jVerifier());

  private static void says(Outcome<?> outcome, String detail) {
    assertThat(outcome.ifRefused().orElseThrow().detail())
        .contains(detail)
        .doesNotContain("\n")
        .hasSizeLessThan(250);
  }

  private void bothSay(Consumer<Answer> fault, String detail) {
    says(ceremonies.register(fault), detail);
    says(ceremonies.signIn(fault), detail);
  }

  @Test
  void whatWasExpectedAndWhatCame() {
    bothSay(
        a -> a.origin("https://example.net"),
        "expected origin https://example.com or " + ORIGIN + ", received \"https://example.net\"");
    bothSay(a -> a.rpId("login.example.org"), "expected RP ID example.org");
    bothSay(a -> a.credential(json -> json.put("type", "password")), "received \"password\"");
    says(
        ceremonies.signIn(a -> a.type("payment.get")),
        "expected type webauthn.get, received \"payment.get\"");
  }

  @Test
  void anOriginCannotForgeOrFloodTheLog() {
    bothSay(a -> a.origin("a\nb" + "c".repeat(5000)), "\"a?bccc");
  }

  @Test
  void whichCheckFailed() {
    bothSay(a -> a.without(Flag.UP), "UP");
    bothSay(a -> a.without(Flag.UV), "UV");
    bothSay(a -> a.without(Flag.BE), "BackupState");
    bothSay(a -> a.credential(json -> json.put("rawId", "AAAA")), "id and rawId differ");
    bothSay(a -> a.clientData(json -> json.remove("origin")), "origin is missing");
    bothSay(a -> a.extensions(hex("a1")), "the extension data");
    says(ceremonies.withId(Bytes.of(new byte[1024])).register(a -> {}), "id has 1024 bytes");
    says(ceremonies.signIn(a -> a.userHandle(Bytes.of(new byte[65]))), "handle has 65 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [] | not a JSON object
      {} {} | not valid JSON
      {} | id is missing
      {"id":1} | id is not a string
      {"id":"*"} | id is not base64url
      {"id":"AA"} | response is not a JSON object
      """)
  void whatIsWrongWithTheJson(String posted, String detail) {
    says(ceremonies.signIn(posted), detail);
  }

  @Test
  void whichBoundTheJsonExceeds() {
    says(ceremonies.signIn(" ".repeat(200_000)), "characters");
    says(ceremonies.signIn("[".repeat(40) + "]".repeat(40)), "nested too deeply");
  }

  @ParameterizedTest
  @CsvSource({
    "a1, attestationObject is not valid CBOR",
    "80, not a CBOR map",
    "a000, left over",
    "a26861757468446174614068617574684461746140, one authData",
    "a168617574684461746140, cut short"
  })
  void whatIsWrongWithTheEnvelope(String cbor, String detail) {
    says(ceremonies.register(member("attestationObject", hex(cbor))), detail);
  }

  @Test
  void whatIsWrongWithTheKey() {
    says(ceremonies.registerKey(Algorithm.ES256, 3, -999), "received -999");
    says(ceremonies.registerKey(Algorithm.ES256, 3, "none"), "names no algorithm");
    says(ceremonies.registerKey(Algorithm.ES256, 1, 99), "not valid COSE");
    says(ceremonies.registerKey(Algorithm.ES256, 3, -257), "cannot be used with RS256");
    says(ceremonies.registerKey(Algorithm.ES256, 3, -35), "wrong curve");
    says(ceremonies.registerKey(Algorithm.ES256, -3, hex("01".repeat(32))), "not a point");
    says(ceremonies.registerKey(Algorithm.ES256, -4, hex("01".repeat(32))), "private key");
    says(ceremonies.registerKey(Algorithm.RS256, -1, hex("ff".repeat(128))), "too short");
    says(ceremonies.registerKey(Algorithm.RS256, -2, hex("010000")), "even");
  }
}
