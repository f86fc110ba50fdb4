package dev.keyward.adapter.verifier;

import dev.keyward.domain.common.Bytes;
import java.net.URI;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * One passkey and the browser around it: takes options as the server sends them, and gives the JSON
 * that a page would post. By default it is a synced passkey that verifies its user and counts 0.
 */
public final class SoftwareAuthenticator {
  private static final JsonMapper JSON = new JsonMapper();
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String origin;
  private final Algorithm algorithm;
  private final Bytes id;
  private final KeyPair keys;
  private volatile Bytes userHandle = Bytes.EMPTY;

  public SoftwareAuthenticator(String origin) {
    this(origin, KeyKind.ES256);
  }

  public SoftwareAuthenticator(String origin, KeyKind kind) {
    this(origin, kind, randomId());
  }

  public SoftwareAuthenticator(String origin, Bytes id) {
    this(origin, KeyKind.ES256, id);
  }

  public SoftwareAuthenticator(String origin, KeyKind kind, Bytes id) {
    this(origin, kind.algorithm, id);
  }

  SoftwareAuthenticator(String origin, Algorithm algorithm, Bytes id) {
    this.origin = origin;
    this.algorithm = algorithm;
    this.id = id;
    this.keys = algorithm.generate();
  }

  public Bytes id() {
    return id;
  }

  /** The COSE key, as a server stores it. */
  public Bytes publicKey() {
    return Cbor.encode(algorithm.cose(keys.getPublic()));
  }

  public String create(String creationOptionsJson) {
    return create(creationOptionsJson, answer -> {});
  }

  /** Remembers the user handle in the options, for later assertions. */
  public String create(String creationOptionsJson, Consumer<Answer> variation) {
    JsonNode options = JSON.readTree(creationOptionsJson);
    userHandle = decode(options.at("/user/id"));
    Answer answer = answer("webauthn.create", options, options.at("/rp/id"));
    variation.accept(answer);
    return post(answer, answer.attestation(id, publicKey()));
  }

  public String get(String requestOptionsJson) {
    return get(requestOptionsJson, answer -> {});
  }

  /** Answers whatever {@code allowCredentials} says, so that a test can present the wrong key. */
  public String get(String requestOptionsJson, Consumer<Answer> variation) {
    JsonNode options = JSON.readTree(requestOptionsJson);
    Answer answer = answer("webauthn.get", options, options.path("rpId")).userHandle(userHandle);
    variation.accept(answer);
    return post(answer, answer.assertion(this::sign));
  }

  Bytes sign(Bytes data) {
    return algorithm.sign(keys.getPrivate(), data);
  }

  private Answer answer(String type, JsonNode options, JsonNode rpId) {
    return new Answer()
        .type(type)
        .challenge(decode(options.required("challenge")))
        .origin(origin)
        .rpId(rpId.isString() ? rpId.asString() : URI.create(origin).getHost());
  }

  private String post(Answer answer, ObjectNode response) {
    ObjectNode credential =
        JSON.createObjectNode()
            .put("id", id.toBase64Url())
            .put("rawId", id.toBase64Url())
            .put("type", "public-key")
            .put("authenticatorAttachment", "platform");
    credential.putObject("clientExtensionResults");
    credential.set("response", response);
    return answer.finish(credential);
  }

  private static Bytes decode(JsonNode base64Url) {
    return Bytes.fromBase64Url(base64Url.asString("")).orElseThrow();
  }

  private static Bytes randomId() {
    byte[] id = new byte[32];
    RANDOM.nextBytes(id);
    return Bytes.of(id);
  }
}
