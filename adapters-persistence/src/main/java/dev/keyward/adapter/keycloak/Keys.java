package dev.keyward.adapter.keycloak;

import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.Transports;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads a user's passkeys and security keys. */
record Keys(Json realm, Instant now) {
  static final String PASSKEY = "webauthn-passwordless";
  static final String SECURITY_KEY = "webauthn";

  private static final long MAX_COUNTER = 0xFFFF_FFFFL;
  private static final Pattern AAGUID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  /** None where the list of credentials cannot be read: the user's own row reports that. */
  List<Outcome<ForeignPasskey>> of(Json user) {
    return BadInput.caught(
            () ->
                user.objects("credentials").stream()
                    .filter(
                        credential ->
                            Set.of(PASSKEY, SECURITY_KEY).contains(credential.text("type")))
                    .map(credential -> BadInput.caught(() -> read(credential, Users.handle(user))))
                    .toList())
        .ifAccepted()
        .orElse(List.of());
  }

  /**
   * Keycloak keeps neither the attestation object nor its flags. So a key signs in alone here only
   * if it did there, and counts as bound to its device until its next answer says otherwise.
   */
  private ForeignPasskey read(Json credential, UserHandle owner) {
    boolean alone = credential.text("type").equals(PASSKEY);
    String rpId = realm.text(alone ? "webAuthnPolicyPasswordlessRpId" : "webAuthnPolicyRpId");
    Json data = credential.embedded("credentialData");
    long counter = data.number("counter", 0);
    if (counter > MAX_COUNTER) {
      throw new BadInput(MoveInRefusal.NOT_COUNTER, "counter");
    }
    Bytes id = data.base64("credentialId");
    if (id.length() > CredentialId.MAX_LENGTH) {
      throw new BadInput(MoveInRefusal.ID_TOO_LONG, "credentialId");
    }
    long created = credential.number("createdDate", now.toEpochMilli());
    return new ForeignPasskey(
        new CredentialId(id),
        owner,
        data.base64("credentialPublicKey"),
        Bytes.EMPTY,
        new Transports(data.texts("transports")),
        new AuthenticatorState(counter, AuthenticatorState.Backup.DEVICE_BOUND),
        PasskeyName.parse(PlainText.clip(credential.text("userLabel"), PasskeyName.MAX_LENGTH))
            .ifAccepted(),
        Instant.ofEpochMilli(Math.min(created, now.toEpochMilli())),
        alone,
        new ForeignPasskey.Hints(
            Optional.of(data.text("aaguid"))
                .filter(AAGUID.asMatchPredicate())
                .map(UUID::fromString),
            Optional.of(rpId).filter(set -> !set.isEmpty())));
  }
}
