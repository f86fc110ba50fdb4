package dev.keyward.domain.movein;

import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.Transports;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * A passkey as another system stored it.
 *
 * @param userVerified whether it checked a PIN or a biometric when it was registered
 */
public record ForeignPasskey(
    CredentialId id,
    UserHandle owner,
    Bytes publicKey,
    Bytes attestationObject,
    Transports transports,
    AuthenticatorState state,
    Optional<PasskeyName> name,
    Instant addedAt,
    boolean userVerified,
    Hints hints) {
  /**
   * What a system that keeps no attestation object knows instead.
   *
   * @param rpId the one that it was set up with
   */
  public record Hints(Optional<UUID> aaguid, Optional<String> rpId) {
    public static final Hints NONE = new Hints(Optional.empty(), Optional.empty());
  }

  public ForeignPasskey(
      CredentialId id,
      UserHandle owner,
      Bytes publicKey,
      Bytes attestationObject,
      Transports transports,
      AuthenticatorState state,
      Optional<PasskeyName> name,
      Instant addedAt,
      boolean userVerified) {
    this(
        id,
        owner,
        publicKey,
        attestationObject,
        transports,
        state,
        name,
        addedAt,
        userVerified,
        Hints.NONE);
  }

  public ForeignPasskey(
      CredentialId id,
      UserHandle owner,
      Bytes publicKey,
      Bytes attestationObject,
      Transports transports,
      AuthenticatorState state,
      Optional<PasskeyName> name,
      Instant addedAt) {
    this(
        id,
        owner,
        publicKey,
        attestationObject,
        transports,
        state,
        name,
        addedAt,
        /* userVerified= */ true);
  }

  /**
   * Whoever finds a key without a PIN can give it one, so that key never signs in alone
   * (uvInitialized in WebAuthn L3).
   */
  public Passkey toPasskey(UUID aaguid) {
    return new Passkey(
        new Credential(id, publicKey, hints.aaguid().orElse(aaguid), transports, state),
        userVerified ? PasskeyKind.PASSKEY : PasskeyKind.SECURITY_KEY,
        ForeignUser.idOf(owner),
        name,
        addedAt,
        Optional.empty());
  }
}
