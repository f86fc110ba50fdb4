package dev.keyward.adapter.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.passkey.UserCheck;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Runs both ceremonies for one passkey through the verifier port. */
final class Ceremonies {
  static final String ORIGIN = "https://login.example.org";
  static final String RELATED_ORIGIN = "https://example.com";
  static final Bytes CHALLENGE = Bytes.utf8("a challenge of thirty-two bytes.");
  static final Bytes HANDLE = Bytes.utf8("handle");
  static final String OPTIONS =
      """
      {"challenge":"%s","rpId":"example.org","rp":{"id":"example.org"},"user":{"id":"%s"}}
      """
          .formatted(CHALLENGE.toBase64Url(), HANDLE.toBase64Url());
  private static final RelyingParty PARTY =
      new RelyingParty("example.org", "Example", Set.of(ORIGIN, RELATED_ORIGIN));

  final PasskeyVerifier verifier;
  final SoftwareAuthenticator key;
  private final Expectation expected;

  Ceremonies(PasskeyVerifier verifier) {
    this(verifier, new SoftwareAuthenticator(ORIGIN), UserCheck.VERIFIED);
  }

  private Ceremonies(PasskeyVerifier verifier, SoftwareAuthenticator key, UserCheck check) {
    this.verifier = verifier;
    this.key = key;
    expected = new Expectation(PARTY, CHALLENGE, check, Instant.EPOCH);
  }

  Ceremonies expecting(UserCheck check) {
    return new Ceremonies(verifier, key, check);
  }

  Ceremonies withId(Bytes id) {
    return new Ceremonies(verifier, new SoftwareAuthenticator(ORIGIN, id), expected.userCheck());
  }

  /** Skips the test if no such key can be made here. */
  Ceremonies withAlgorithm(int coseId) {
    Optional<Algorithm> algorithm = Algorithm.of(coseId);
    assumeTrue(algorithm.isPresent(), "The contract cannot sign with algorithm " + coseId);
    var other = new SoftwareAuthenticator(ORIGIN, algorithm.orElseThrow(), key.id());
    return new Ceremonies(verifier, other, expected.userCheck());
  }

  Outcome<Credential> register(Consumer<Answer> variation) {
    return register(key.create(OPTIONS, variation));
  }

  Outcome<Credential> register(String posted) {
    return verifier.readRegistration(posted).then(read -> verifier.verify(read, expected));
  }

  /** Registers a sound key with one COSE label changed. */
  Outcome<Credential> registerKey(Algorithm algorithm, int label, Object value) {
    return register(a -> a.publicKey(algorithm.keyWith(label, value)));
  }

  Outcome<AuthenticatorState> signIn(Consumer<Answer> variation) {
    return signIn(key.get(OPTIONS, variation));
  }

  Outcome<AuthenticatorState> signIn(String posted) {
    return signIn(posted, key.publicKey());
  }

  Outcome<AuthenticatorState> signIn(String posted, Bytes storedKey) {
    return verifier.readAssertion(posted).then(read -> verifier.verify(read, storedKey, expected));
  }

  void bothAccept(Consumer<Answer> variation) {
    assertThat(accepted(register(variation)).publicKey()).isEqualTo(key.publicKey());
    accepted(signIn(variation));
  }

  void bothRefuse(Consumer<Answer> variation, Reason reason) {
    assertRefused(register(variation), reason);
    assertRefused(signIn(variation), reason);
  }

  static <T> T accepted(Outcome<T> outcome) {
    assertThat(outcome.ifRefused()).isEmpty();
    return outcome.ifAccepted().orElseThrow();
  }

  static void assertRefused(Outcome<?> outcome, Reason reason) {
    assertThat(outcome.ifRefused().map(Refusal::reason)).as("%s", outcome).contains(reason);
  }

  static void assertRefused(Outcome<?> outcome, Reason reason, String detail) {
    assertRefused(outcome, reason);
    assertThat(outcome.ifRefused().orElseThrow().detail())
        .contains(detail)
        .doesNotContain("\n")
        .hasSizeLessThan(250);
  }

  /** Replaces a member of the finished response. */
  static Consumer<Answer> member(String name, Bytes value) {
    return a -> a.response(json -> json.put(name, value.toBase64Url()));
  }

  static Bytes hex(String digits) {
    return Bytes.of(HexFormat.of().parseHex(digits));
  }
}
