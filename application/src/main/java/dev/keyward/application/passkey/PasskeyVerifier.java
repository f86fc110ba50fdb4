package dev.keyward.application.passkey;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.SyncPolicy;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Reads and checks what authenticators sign. It holds no state, so spending the challenge,
 * ownership and the counter are the use cases' business. Bad input is refused, never thrown.
 *
 * <p>Reading judges only the form. The signature is checked last, and one that cannot be decoded
 * counts as wrong, so that no refusal betrays a decoy. One instance serves all threads.
 */
@Port
public interface PasskeyVerifier {
  /** The COSE ids of the algorithms to offer, the preferred one first. */
  List<Integer> algorithms();

  /** Whether a registration needs an attestation, which the options must then ask for. */
  default boolean wantsAttestation() {
    return false;
  }

  default SyncPolicy syncPolicy() {
    return SyncPolicy.ALLOWED;
  }

  Outcome<Registration> readRegistration(String posted);

  Outcome<Assertion> readAssertion(String posted);

  /** WebAuthn L3, 7.1. */
  Outcome<Credential> verify(Registration registration, Expectation expected);

  /** WebAuthn L3, 7.2, against a stored COSE key. */
  Outcome<AuthenticatorState> verify(Assertion assertion, Bytes publicKey, Expectation expected);

  /**
   * Checks that a key from another system can be used here, and returns its authenticator's AAGUID.
   */
  default Outcome<UUID> adopt(CredentialId id, Bytes publicKey, Bytes attestationObject) {
    return Outcome.accepted(new UUID(0, 0));
  }

  /** The SHA-256 of the RP ID that a key from another system was made for, if this tells it. */
  default Optional<Bytes> rpIdHashIn(Bytes attestationObject) {
    return Optional.empty();
  }
}
