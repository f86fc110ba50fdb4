package dev.keyward.adapter.verifier;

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
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The verifier port on webauthn4j. One instance serves all threads. */
public final class Webauthn4jVerifier implements PasskeyVerifier {
  private final CoseKeys keys = new CoseKeys();
  private final RegistrationCheck registrations;
  private final Optional<AttestationPolicy> policy;
  private final AssertionCheck assertions = new AssertionCheck(keys);

  /** Accepts any authenticator. */
  public Webauthn4jVerifier() {
    this(Optional.empty());
  }

  public Webauthn4jVerifier(AttestationPolicy policy) {
    this(Optional.of(policy));
  }

  private Webauthn4jVerifier(Optional<AttestationPolicy> policy) {
    this.policy = policy;
    this.registrations = new RegistrationCheck(keys, policy);
  }

  @Override
  public boolean wantsAttestation() {
    return policy.isPresent();
  }

  @Override
  public SyncPolicy syncPolicy() {
    return policy.map(AttestationPolicy::sync).orElse(SyncPolicy.ALLOWED);
  }

  @Override
  public List<Integer> algorithms() {
    return keys.algorithms();
  }

  @Override
  public Outcome<Registration> readRegistration(String posted) {
    return BadResponse.refusing(() -> new PostedCredential(posted).asRegistration());
  }

  @Override
  public Outcome<Assertion> readAssertion(String posted) {
    return BadResponse.refusing(() -> new PostedCredential(posted).asAssertion());
  }

  @Override
  public Outcome<Credential> verify(Registration registration, Expectation expected) {
    return BadResponse.refusing(() -> registrations.verify(registration, expected));
  }

  @Override
  public Outcome<AuthenticatorState> verify(
      Assertion assertion, Bytes publicKey, Expectation expected) {
    return BadResponse.refusing(
        () -> {
          AuthenticatorState state = assertions.verify(assertion, publicKey, expected);
          policy.ifPresent(rules -> rules.checkBackup(state));
          return state;
        });
  }

  /** The attestation object is optional, but where it can be read it shows a cut-off id. */
  @Override
  public Outcome<UUID> adopt(CredentialId id, Bytes publicKey, Bytes attestationObject) {
    Optional<AuthenticatorReport.NewCredential> attested =
        reportIn(attestationObject).flatMap(AuthenticatorReport::credential);
    return BadResponse.refusing(
        () -> {
          keys.readImported(publicKey);
          if (attested.filter(credential -> !credential.id().equals(id.bytes())).isPresent()) {
            throw BadResponse.malformed("the attestation object names another credential id");
          }
          return attested.map(AuthenticatorReport.NewCredential::aaguid).orElse(new UUID(0, 0));
        });
  }

  @Override
  public Optional<Bytes> rpIdHashIn(Bytes attestationObject) {
    return reportIn(attestationObject).map(AuthenticatorReport::rpIdHash);
  }

  private static Optional<AuthenticatorReport> reportIn(Bytes attestationObject) {
    return BadResponse.refusing(
            () ->
                AuthenticatorReport.parse(AttestationEnvelope.authenticatorData(attestationObject)))
        .ifAccepted();
  }
}
