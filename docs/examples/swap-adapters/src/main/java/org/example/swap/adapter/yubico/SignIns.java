package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.WRONG_SIGNATURE;

import com.yubico.webauthn.AssertionRequest;
import com.yubico.webauthn.AssertionResult;
import com.yubico.webauthn.FinishAssertionOptions;
import com.yubico.webauthn.data.AuthenticatorAssertionResponse;
import com.yubico.webauthn.data.ClientAssertionExtensionOutputs;
import com.yubico.webauthn.data.PublicKeyCredential;
import com.yubico.webauthn.data.PublicKeyCredentialRequestOptions;
import com.yubico.webauthn.data.exception.Base64UrlException;
import com.yubico.webauthn.exception.AssertionFailedException;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Expectation;
import java.io.IOException;

/** WebAuthn L3, 7.2. */
final class SignIns {
  private SignIns() {}

  static AuthenticatorState finish(Assertion assertion, Bytes publicKey, Expectation expected)
      throws IOException, Base64UrlException, AssertionFailedException {
    PostedJson.requireUnframed(assertion.clientData());
    Keys.requireOffered(publicKey);

    var response = response(assertion);
    AssertionResult result =
        Terms.party(expected, KnownKeys.only(response.getId(), publicKey))
            .finishAssertion(
                FinishAssertionOptions.builder()
                    .request(request(expected))
                    .response(response)
                    .build());
    Objection.unless(result.isSuccess(), WRONG_SIGNATURE, "the library reports no success");
    return Terms.state(response.getResponse().getParsedAuthenticatorData());
  }

  private static AssertionRequest request(Expectation expected) {
    return AssertionRequest.builder()
        .publicKeyCredentialRequestOptions(
            PublicKeyCredentialRequestOptions.builder()
                .challenge(Terms.theirs(expected.challenge()))
                .userVerification(Terms.verification(expected))
                .build())
        .userHandle(KnownKeys.USER.getId())
        .build();
  }

  /** The user handle is left out: the use case compares it with the key's owner. */
  private static PublicKeyCredential<
          AuthenticatorAssertionResponse, ClientAssertionExtensionOutputs>
      response(Assertion assertion) throws IOException, Base64UrlException {
    return PublicKeyCredential
        .<AuthenticatorAssertionResponse, ClientAssertionExtensionOutputs>builder()
        .id(Terms.theirs(assertion.credentialId().bytes()))
        .response(
            AuthenticatorAssertionResponse.builder()
                .authenticatorData(Terms.theirs(assertion.authenticatorData()))
                .clientDataJSON(Terms.theirs(assertion.clientData()))
                .signature(Terms.theirs(assertion.signature()))
                .build())
        .clientExtensionResults(ClientAssertionExtensionOutputs.builder().build())
        .build();
  }
}
