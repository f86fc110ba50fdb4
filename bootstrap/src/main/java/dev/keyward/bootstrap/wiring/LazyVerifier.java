package dev.keyward.bootstrap.wiring;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.SyncPolicy;
import io.micronaut.core.util.SupplierUtil;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Makes the verifier at its first use. Its libraries take a second to load, which no page needs.
 */
final class LazyVerifier implements PasskeyVerifier {
  private final Supplier<PasskeyVerifier> verifier;

  LazyVerifier(Supplier<PasskeyVerifier> maker) {
    this.verifier = SupplierUtil.memoized(maker);
  }

  @Override
  public List<Integer> algorithms() {
    return verifier.get().algorithms();
  }

  @Override
  public boolean wantsAttestation() {
    return verifier.get().wantsAttestation();
  }

  @Override
  public SyncPolicy syncPolicy() {
    return verifier.get().syncPolicy();
  }

  @Override
  public Outcome<Registration> readRegistration(String posted) {
    return verifier.get().readRegistration(posted);
  }

  @Override
  public Outcome<Assertion> readAssertion(String posted) {
    return verifier.get().readAssertion(posted);
  }

  @Override
  public Outcome<Credential> verify(Registration registration, Expectation expected) {
    return verifier.get().verify(registration, expected);
  }

  @Override
  public Outcome<AuthenticatorState> verify(
      Assertion assertion, Bytes publicKey, Expectation expected) {
    return verifier.get().verify(assertion, publicKey, expected);
  }

  @Override
  public Outcome<UUID> adopt(CredentialId id, Bytes publicKey, Bytes attestationObject) {
    return verifier.get().adopt(id, publicKey, attestationObject);
  }

  @Override
  public Optional<Bytes> rpIdHashIn(Bytes attestationObject) {
    return verifier.get().rpIdHashIn(attestationObject);
  }
}
