package org.example.swap.adapter.yubico;

import static dev.keyward.domain.passkey.PasskeyRefusal.MALFORMED;

import com.upokecenter.cbor.CBORObject;
import com.yubico.webauthn.data.AttestedCredentialData;
import com.yubico.webauthn.data.AuthenticatorData;
import com.yubico.webauthn.data.ByteArray;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import java.nio.ByteBuffer;
import java.util.UUID;

/** An attestation object without its statement, which the library would judge unasked. */
record Attestation(AuthenticatorData data, AttestedCredentialData credential) {
  static Attestation read(Bytes attestationObject) {
    CBORObject envelope = CBORObject.DecodeFromBytes(attestationObject.toArray());
    var data = new AuthenticatorData(new ByteArray(envelope.get("authData").GetByteString()));
    return new Attestation(
        data,
        data.getAttestedCredentialData()
            .orElseThrow(() -> new Objection(MALFORMED, "no credential is attested")));
  }

  ByteArray inFormatNone() {
    return new ByteArray(
        CBORObject.NewMap()
            .Add("fmt", "none")
            .Add("attStmt", CBORObject.NewMap())
            .Add("authData", data.getBytes().getBytes())
            .EncodeToBytes());
  }

  /** The library takes the posted id on trust. */
  void requireId(CredentialId id) {
    Objection.unless(
        Terms.ours(credential.getCredentialId()).equals(id.bytes()),
        MALFORMED,
        "another id is attested");
  }

  Bytes publicKey() {
    return Terms.ours(credential.getCredentialPublicKey());
  }

  UUID model() {
    ByteBuffer aaguid = ByteBuffer.wrap(credential.getAaguid().getBytes());
    return new UUID(aaguid.getLong(), aaguid.getLong());
  }
}
