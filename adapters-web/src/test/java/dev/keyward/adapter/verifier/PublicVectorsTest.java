package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.UserCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The W3C's test vectors, and responses recorded from real devices, through the verifier port. */
@EnabledIfSystemProperty(
    named = "keyward.vectors",
    matches = ".+",
    disabledReason = "-Dkeyward.vectors does not name the folder of public test vectors")
class PublicVectorsTest {
  private static final PasskeyVerifier VERIFIER = new Webauthn4jVerifier();
  private static final JsonMapper JSON = new JsonMapper();
  private static final Set<String> FRAMED =
      Set.of("none-es256-crossOrigin", "none-es256-topOrigin");

  @TestFactory
  Stream<DynamicTest> w3c() {
    JsonNode file = read("w3c-l3-vectors.json");
    assertThat(file.get("vectors").size()).isEqualTo(15);
    return file.get("vectors")
        .valueStream()
        .map(pair -> dynamicTest(text(pair, "name"), () -> checkPair(file, pair)));
  }

  /** webauthn4j cannot read the TPM vector's statement, which has an empty qualifiedName. */
  @ParameterizedTest
  @CsvSource({
    "none-es256, missing, missing",
    "packed-self-es256, self-signed, self-signed",
    "packed-es256, accepted, untrusted",
    "packed-es384, accepted, untrusted",
    "packed-es512, accepted, untrusted",
    "packed-rs256, accepted, untrusted",
    "packed-eddsa, accepted, untrusted",
    "packed-ed448, accepted, untrusted",
    "android-key-es256, accepted, untrusted",
    "apple-es256, accepted, untrusted",
    "fido-u2f-es256, accepted, untrusted",
    "tpm-es256, invalid, invalid"
  })
  void w3cAttestation(String name, String underItsRoot, String underAnother, @TempDir Path folder)
      throws IOException {
    JsonNode file = read("w3c-l3-vectors.json");
    Path root =
        Files.write(folder.resolve("root.der"), hex(file, "attestationRootCertificate").toArray());
    JsonNode creation =
        file.get("vectors")
            .valueStream()
            .filter(pair -> text(pair, "name").equals(name))
            .findFirst()
            .orElseThrow()
            .get("registration");

    assertThat(judge(file, creation, AttestationPolicy.trusting(Roots.read(root))))
        .isEqualTo(underItsRoot);
    assertThat(judge(file, creation, Issuer.root("Another").trusted())).isEqualTo(underAnother);
  }

  private static String judge(JsonNode site, JsonNode creation, AttestationPolicy policy) {
    var verifier = new Webauthn4jVerifier(policy);
    return verifier
        .readRegistration(
            posted(hex(creation, "credentialId"), creation, "clientDataJSON", "attestationObject"))
        .then(read -> verifier.verify(read, expect(site, hex(creation, "challenge"))))
        .either(credential -> "accepted", refusal -> refusal.reason().code());
  }

  @TestFactory
  Stream<DynamicTest> realDevices() {
    JsonNode file = read("real-devices.json");
    assertThat(file.size()).isEqualTo(22);
    return file.valueStream()
        .map(device -> dynamicTest(text(device, "name"), () -> checkDevice(device)));
  }

  private static void checkPair(JsonNode site, JsonNode pair) {
    JsonNode creation = pair.get("registration");
    JsonNode request = pair.get("authentication");
    Bytes id = hex(creation, "credentialId");
    Outcome<Credential> registered =
        register(
            posted(id, creation, "clientDataJSON", "attestationObject"),
            expect(site, hex(creation, "challenge")));
    // Taken from the response itself, so that the sign-in of a refused registration is tried too.
    Bytes key =
        AuthenticatorReport.parse(
                AttestationEnvelope.authenticatorData(hex(creation, "attestationObject")))
            .credential()
            .orElseThrow()
            .publicKey();
    Outcome<AuthenticatorState> signedIn =
        signIn(
            posted(id, request, "clientDataJSON", "authenticatorData", "signature"),
            key,
            expect(site, hex(request, "challenge")));

    if (FRAMED.contains(text(pair, "name"))) {
      assertRefused(registered, PasskeyRefusal.CROSS_ORIGIN, "framed");
      assertRefused(signedIn, PasskeyRefusal.CROSS_ORIGIN, "framed");
    } else {
      assertThat(accepted(registered).publicKey()).isEqualTo(key);
      assertThat(accepted(registered).aaguid().toString().replace("-", ""))
          .isEqualTo(text(creation, "aaguid"));
      accepted(signedIn);
    }
  }

  private static void checkDevice(JsonNode device) {
    String posted = device.get("response").toString();
    Expectation expected = expect(device, base64(device, "challenge"));
    Outcome<?> outcome =
        text(device, "kind").equals("registration")
            ? register(posted, expected)
            : signIn(posted, base64(device, "publicKey"), expected);

    if (text(device, "name").contains("ml-dsa")
        && Security.getProviders("Signature.ML-DSA-44") == null) {
      assertRefused(outcome, PasskeyRefusal.UNSUPPORTED_ALGORITHM, "received -48");
    } else {
      accepted(outcome);
    }
  }

  private static Outcome<Credential> register(String posted, Expectation expected) {
    return VERIFIER.readRegistration(posted).then(read -> VERIFIER.verify(read, expected));
  }

  private static Outcome<AuthenticatorState> signIn(
      String posted, Bytes key, Expectation expected) {
    return VERIFIER.readAssertion(posted).then(read -> VERIFIER.verify(read, key, expected));
  }

  private static Expectation expect(JsonNode site, Bytes challenge) {
    var party = new RelyingParty(text(site, "rpId"), "Vectors", Set.of(text(site, "origin")));
    return new Expectation(
        party, challenge, UserCheck.PRESENT, Instant.parse("2025-01-01T00:00:00Z"));
  }

  private static String posted(Bytes id, JsonNode vector, String... members) {
    ObjectNode credential = JSON.createObjectNode().put("id", id.toBase64Url());
    ObjectNode response = credential.putObject("response");
    for (String member : members) {
      response.put(member, hex(vector, member).toBase64Url());
    }
    return credential.toString();
  }

  private static JsonNode read(String file) {
    return JSON.readTree(Path.of(System.getProperty("keyward.vectors"), file));
  }

  private static String text(JsonNode node, String name) {
    return node.required(name).asString();
  }

  private static Bytes hex(JsonNode node, String name) {
    return Ceremonies.hex(text(node, name));
  }

  private static Bytes base64(JsonNode node, String name) {
    return Bytes.fromBase64Url(text(node, name)).orElseThrow();
  }
}
