package org.example.swap.adapter.yubico;

import com.yubico.webauthn.FinishRegistrationOptions;
import com.yubico.webauthn.RegistrationResult;
import com.yubico.webauthn.RelyingParty;
import com.yubico.webauthn.data.AuthenticatorAttestationResponse;
import com.yubico.webauthn.data.AuthenticatorSelectionCriteria;
import com.yubico.webauthn.data.ClientRegistrationExtensionOutputs;
import com.yubico.webauthn.data.PublicKeyCredential;
import com.yubico.webauthn.data.PublicKeyCredentialCreationOptions;
import com.yubico.webauthn.data.exception.Base64UrlException;
import com.yubico.webauthn.exception.RegistrationFailedException;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.UserCheck;
import java.io.IOException;
import java.security.GeneralSecurityException;

/** WebAuthn L3, 7.1. */
final class Registrations {
  private Registrations() {}

  @SuppressWarnings("deprecation") // The library's mark for what is new in Level 3.
  static Credential finish(Registration registration, Expectation expected)
      throws IOException,
          Base64UrlException,
          GeneralSecurityException,
          RegistrationFailedException {
    Attestation attestation = Attestation.read(registration.attestationObject());
    attestation.requireId(registration.credentialId());
    PostedJson.requireUnframed(registration.clientData());
    Keys.requireUsable(attestation.publicKey());

    RelyingParty party = Terms.party(expected, KnownKeys.NONE);
    RegistrationResult result =
        party.finishRegistration(
            FinishRegistrationOptions.builder()
                .request(request(party, expected))
                .response(response(registration, attestation))
                .isConditionalCreate(expected.userCheck() == UserCheck.NONE)
                .build());
    return new Credential(
        registration.credentialId(),
        Terms.ours(result.getPublicKeyCose()),
        attestation.model(),
        registration.transports(),
        Terms.state(attestation.data()));
  }

  /**
   * The library wants the options that the browser got. Keyward keeps none, so they are rebuilt.
   */
  private static PublicKeyCredentialCreationOptions request(
      RelyingParty party, Expectation expected) {
    return PublicKeyCredentialCreationOptions.builder()
        .rp(party.getIdentity())
        .user(KnownKeys.USER)
        .challenge(Terms.theirs(expected.challenge()))
        .pubKeyCredParams(Keys.OFFERED)
        .authenticatorSelection(
            AuthenticatorSelectionCriteria.builder()
                .userVerification(Terms.verification(expected))
                .build())
        .build();
  }

  private static PublicKeyCredential<
          AuthenticatorAttestationResponse, ClientRegistrationExtensionOutputs>
      response(Registration registration, Attestation attestation)
          throws IOException, Base64UrlException {
    return PublicKeyCredential
        .<AuthenticatorAttestationResponse, ClientRegistrationExtensionOutputs>builder()
        .id(Terms.theirs(registration.credentialId().bytes()))
        .response(
            AuthenticatorAttestationResponse.builder()
                .attestationObject(attestation.inFormatNone())
                .clientDataJSON(Terms.theirs(registration.clientData()))
                .build())
        .clientExtensionResults(ClientRegistrationExtensionOutputs.builder().build())
        .build();
  }
}
