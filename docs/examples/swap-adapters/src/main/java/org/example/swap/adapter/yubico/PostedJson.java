package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.CROSS_ORIGIN;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_TYPE;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.Transports;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what a page posts. The library's own parser refuses members that browsers add or omit. */
final class PostedJson {
  private static final ObjectReader JSON =
      new ObjectMapper().reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private PostedJson() {}

  static Registration registration(String posted) throws IOException {
    JsonNode credential = credential(posted);
    JsonNode response = credential.path("response");
    Bytes clientData = required(response, "clientDataJSON");
    List<String> transports =
        response
            .path("transports")
            .valueStream()
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .toList();
    return new Registration(
        id(credential),
        challenge(clientData),
        clientData,
        required(response, "attestationObject"),
        new Transports(transports));
  }

  static Assertion assertion(String posted) throws IOException {
    JsonNode credential = credential(posted);
    JsonNode response = credential.path("response");
    Bytes clientData = required(response, "clientDataJSON");
    return new Assertion(
        id(credential),
        bytes(response, "userHandle").map(UserHandle::new),
        challenge(clientData),
        clientData,
        required(response, "authenticatorData"),
        required(response, "signature"));
  }

  /** The library looks at neither member. */
  static void requireUnframed(Bytes clientData) throws IOException {
    JsonNode json = JSON.readTree(clientData.toArray());
    boolean crossOrigin =
        text(json, "crossOrigin").filter(flag -> !flag.equals("false")).isPresent();
    Objection.unless(
        !crossOrigin && text(json, "topOrigin").isEmpty(), CROSS_ORIGIN, "the page was framed");
  }

  private static JsonNode credential(String posted) throws IOException {
    JsonNode credential = JSON.readTree(posted);
    Objection.unless(
        text(credential, "type").map("public-key"::equals).orElse(true),
        WRONG_TYPE,
        "not a public-key credential");
    return credential;
  }

  private static CredentialId id(JsonNode credential) {
    List<Bytes> ids =
        Stream.of("id", "rawId")
            .flatMap(name -> bytes(credential, name).stream())
            .distinct()
            .toList();
    Objection.unless(ids.size() == 1, MALFORMED, "id and rawId are missing, or differ");
    return new CredentialId(ids.get(0));
  }

  private static Bytes challenge(Bytes clientData) throws IOException {
    JsonNode json = JSON.readTree(clientData.toArray());
    return required(json, "challenge");
  }

  private static Bytes required(JsonNode object, String name) {
    return bytes(object, name).orElseThrow(() -> new Objection(MALFORMED, name + " is missing"));
  }

  private static Optional<Bytes> bytes(JsonNode object, String name) {
    return text(object, name)
        .map(
            text ->
                Bytes.fromAnyBase64(text)
                    .orElseThrow(() -> new Objection(MALFORMED, name + " is not base64")));
  }

  /** Empty for a member that is missing, null or an empty string. */
  private static Optional<String> text(JsonNode object, String name) {
    return Optional.ofNullable(object.get(name))
        .filter(value -> !value.isNull())
        .map(value -> value.isTextual() ? value.asText() : value.toString())
        .filter(text -> !text.isEmpty());
  }
}
