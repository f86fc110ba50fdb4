package org.example.swap.adapter.yubico;

import com.yubico.webauthn.RelyingParty;
import com.yubico.webauthn.data.AuthenticatorData;
import com.yubico.webauthn.data.AuthenticatorDataFlags;
import com.yubico.webauthn.data.ByteArray;
import com.yubico.webauthn.data.RelyingPartyIdentity;
import com.yubico.webauthn.data.UserVerificationRequirement;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.AuthenticatorState.Backup;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.UserCheck;

/** Translates between Keyward's values and the library's. */
final class Terms {
  private Terms() {}

  static ByteArray theirs(Bytes bytes) {
    return new ByteArray(bytes.toArray());
  }

  static Bytes ours(ByteArray bytes) {
    return Bytes.of(bytes.getBytes());
  }

  /** Made for each call, since the port names the site and the key only then. */
  static RelyingParty party(Expectation expected, KnownKeys keys) {
    return RelyingParty.builder()
        .identity(
            RelyingPartyIdentity.builder()
                .id(expected.party().id())
                .name(expected.party().name())
                .build())
        .credentialRepository(keys)
        .origins(expected.party().origins())
        .validateSignatureCounter(false)
        .build();
  }

  static UserVerificationRequirement verification(Expectation expected) {
    return expected.userCheck() == UserCheck.VERIFIED
        ? UserVerificationRequirement.REQUIRED
        : UserVerificationRequirement.DISCOURAGED;
  }

  @SuppressWarnings("deprecation") // The library's mark for what is new in Level 3.
  static AuthenticatorState state(AuthenticatorData data) {
    AuthenticatorDataFlags flags = data.getFlags();
    Backup unsynced = flags.BE ? Backup.ELIGIBLE : Backup.DEVICE_BOUND;
    return new AuthenticatorState(
        data.getSignatureCounter(), flags.BS ? Backup.BACKED_UP : unsynced);
  }
}
