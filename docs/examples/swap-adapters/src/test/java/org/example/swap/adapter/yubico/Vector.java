package org.example.swap.adapter.yubico;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.UserCheck;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * One public response, and what it answers.
 *
 * @param storedKey absent for a registration
 */
record Vector(String name, String posted, Expectation expected, Optional<Bytes> storedKey) {
  private static final JsonMapper JSON = new JsonMapper();

  static List<Vector> allIn(Path folder) {
    JsonNode w3c = JSON.readTree(folder.resolve("w3c-l3-vectors.json"));
    JsonNode devices = JSON.readTree(folder.resolve("real-devices.json"));
    return Stream.concat(
            w3c.required("vectors").valueStream().flatMap(pair -> ofPair(w3c, pair)),
            devices.valueStream().map(Vector::ofDevice))
        .toList();
  }

  /** Every value that was accepted, or the reason of the refusal. */
  Object verdictOf(PasskeyVerifier verifier) {
    Outcome<?> outcome =
        storedKey.isPresent()
            ? verifier
                .readAssertion(posted)
                .then(
                    read ->
                        verifier
                            .verify(read, storedKey.orElseThrow(), expected)
                            .map(state -> List.of(read, state)))
            : verifier
                .readRegistration(posted)
                .then(
                    read ->
                        verifier
                            .verify(read, expected)
                            .map(credential -> List.of(read, credential)));
    return outcome.<Object>either(values -> values, Refusal::reason);
  }

  private static Stream<Vector> ofPair(JsonNode site, JsonNode pair) {
    JsonNode creation = pair.required("registration");
    JsonNode request = pair.required("authentication");
    Bytes id = hex(creation, "credentialId");
    Bytes key = Attestation.read(hex(creation, "attestationObject")).publicKey();
    return Stream.of(
        new Vector(
            text(pair, "name") + " registration",
            posted(id, creation, "clientDataJSON", "attestationObject"),
            expectation(site, hex(creation, "challenge")),
            Optional.empty()),
        new Vector(
            text(pair, "name") + " authentication",
            posted(id, request, "clientDataJSON", "authenticatorData", "signature"),
            expectation(site, hex(request, "challenge")),
            Optional.of(key)));
  }

  private static Vector ofDevice(JsonNode device) {
    boolean registers = text(device, "kind").equals("registration");
    return new Vector(
        text(device, "name"),
        device.required("response").toString(),
        expectation(device, base64(device, "challenge")),
        registers ? Optional.empty() : Optional.of(base64(device, "publicKey")));
  }

  private static Expectation expectation(JsonNode site, Bytes challenge) {
    var party = new RelyingParty(text(site, "rpId"), "Vectors", Set.of(text(site, "origin")));
    return new Expectation(party, challenge, UserCheck.PRESENT, Instant.EPOCH);
  }

  private static String posted(Bytes id, JsonNode fields, String... names) {
    ObjectNode credential = JSON.createObjectNode().put("id", id.toBase64Url());
    ObjectNode response = credential.putObject("response");
    Stream.of(names).forEach(name -> response.put(name, hex(fields, name).toBase64Url()));
    return credential.toString();
  }

  private static String text(JsonNode node, String name) {
    return node.required(name).asString();
  }

  private static Bytes hex(JsonNode node, String name) {
    return Bytes.of(HexFormat.of().parseHex(text(node, name)));
  }

  private static Bytes base64(JsonNode node, String name) {
    return Bytes.fromBase64Url(text(node, name)).orElseThrow();
  }
}
