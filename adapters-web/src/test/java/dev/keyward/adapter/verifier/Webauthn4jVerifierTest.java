package dev.keyward.adapter.verifier;

import static dev.keyward.adapter.verifier.Ceremonies.accepted;
import static dev.keyward.adapter.verifier.Ceremonies.assertRefused;
import static dev.keyward.adapter.verifier.Ceremonies.hex;
import static dev.keyward.adapter.verifier.Ceremonies.member;
import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract, and what Keyward's verifier does beyond it. */
class Webauthn4jVerifierTest implements PasskeyVerifierContract {
  private static final PasskeyVerifier VERIFIER = new Webauthn4jVerifier();

  private final Ceremonies ceremonies = new Ceremonies(VERIFIER);

  @Override
  public PasskeyVerifier verifier() {
    return VERIFIER;
  }

  @Test
  void offersTheCommonAlgorithmsFirst() {
    assertThat(VERIFIER.algorithms()).startsWith(-7, -8, -257);
  }

  @ParameterizedTest
  @EnumSource(names = {"PS256", "PS384", "PS512", "RS384", "RS512"})
  void adoptsAndVerifiesRsaKeysThatItDoesNotRegister(Algorithm algorithm) {
    var key = new SoftwareAuthenticator(Ceremonies.ORIGIN, algorithm, ceremonies.key.id());
    var id = new CredentialId(key.id());
    String posted = key.get(Ceremonies.OPTIONS);

    accepted(VERIFIER.adopt(id, key.publicKey(), Bytes.EMPTY));
    accepted(ceremonies.signIn(posted, key.publicKey()));

    assertRefused(
        ceremonies.signIn(posted, algorithm.keyWith(1, 3)), PasskeyRefusal.WRONG_SIGNATURE);
    assertRefused(
        VERIFIER.adopt(id, algorithm.keyWith(-1, hex("ff".repeat(192))), Bytes.EMPTY), MALFORMED);
    assertRefused(
        ceremonies.register(key.create(Ceremonies.OPTIONS)), PasskeyRefusal.UNSUPPORTED_ALGORITHM);
  }

  @Test
  void ignoresTheRetiredTokenBindingWhateverItHolds() {
    ceremonies.bothAccept(a -> a.clientData(json -> json.putNull("tokenBinding")));
    ceremonies.bothAccept(a -> a.clientData(json -> json.put("tokenBinding", "")));
    ceremonies.bothAccept(a -> a.clientData(json -> json.put("tokenBinding", "unused")));
  }

  @Test
  void toleratesExtensionsThatAreAnnouncedButAbsent() {
    ceremonies.bothAccept(a -> a.extensions(Bytes.EMPTY));
  }

  @Test
  void refusesAnythingButAnnouncedExtensionsAfterTheAuthenticatorData() {
    ceremonies.bothRefuse(a -> a.extensions(hex("a0")).without(Flag.ED), MALFORMED);
    ceremonies.bothRefuse(a -> a.extensions(hex("80")), MALFORMED);
  }

  @Test
  void boundsTheDepthOfCbor() {
    Bytes deep = hex("a101" + "81".repeat(40) + "00");
    assertRefused(ceremonies.register(member("attestationObject", deep)), MALFORMED, "too deeply");
    assertRefused(ceremonies.register(a -> a.publicKey(deep)), MALFORMED, "too deeply");
    assertRefused(ceremonies.signIn(a -> a.extensions(deep)), MALFORMED, "too deeply");
  }

  @Test
  void boundsTheLengthOfAKey() {
    assertThat(accepted(registerPadded(4014)).publicKey().length()).isEqualTo(4096);
    assertRefused(registerPadded(4015), MALFORMED, "4097 bytes");
  }

  private Outcome<Credential> registerPadded(int padding) {
    return ceremonies.registerKey(Algorithm.ES256, 99, Bytes.of(new byte[padding]));
  }
}
