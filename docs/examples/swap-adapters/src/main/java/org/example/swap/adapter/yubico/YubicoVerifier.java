package org.example.swap.adapter.yubico;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Registration;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Accepts any authenticator: it judges neither attestation nor syncing. */
@Primary
@Singleton
final class YubicoVerifier implements PasskeyVerifier {
  @Override
  public List<Integer> algorithms() {
    return Keys.OFFERED.stream().map(offer -> Math.toIntExact(offer.getAlg().getId())).toList();
  }

  @Override
  public Outcome<Registration> readRegistration(String posted) {
    return Objection.toOutcome(() -> PostedJson.registration(posted));
  }

  @Override
  public Outcome<Assertion> readAssertion(String posted) {
    return Objection.toOutcome(() -> PostedJson.assertion(posted));
  }

  @Override
  public Outcome<Credential> verify(Registration registration, Expectation expected) {
    return Objection.toOutcome(() -> Registrations.finish(registration, expected));
  }

  @Override
  public Outcome<AuthenticatorState> verify(
      Assertion assertion, Bytes publicKey, Expectation expected) {
    return Objection.toOutcome(() -> SignIns.finish(assertion, publicKey, expected));
  }

  @Override
  public Outcome<UUID> adopt(CredentialId id, Bytes publicKey, Bytes attestationObject) {
    Optional<Attestation> readable =
        Objection.toOutcome(() -> Attestation.read(attestationObject)).ifAccepted();
    return Objection.toOutcome(
        () -> {
          Keys.requireUsable(publicKey);
          readable.ifPresent(attestation -> attestation.requireId(id));
          return readable.map(Attestation::model).orElse(new UUID(0, 0));
        });
  }
}
