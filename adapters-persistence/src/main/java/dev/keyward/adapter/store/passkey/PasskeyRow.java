package dev.keyward.adapter.store.passkey;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.Transports;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("passkeys")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record PasskeyRow(
    @Id byte[] id,
    byte[] accountId,
    PasskeyKind kind,
    byte[] publicKey,
    byte[] aaguid,
    String transports,
    long signCount,
    AuthenticatorState.Backup backupState,
    @Nullable String name,
    long addedAt,
    @Nullable Long lastUsedAt) {

  static PasskeyRow of(Passkey passkey) {
    Credential credential = passkey.credential();
    return new PasskeyRow(
        credential.id().bytes().toArray(),
        Columns.binary(passkey.owner()),
        passkey.kind(),
        credential.publicKey().toArray(),
        Columns.binary(credential.aaguid()),
        String.join(",", credential.transports().names()),
        credential.state().counter(),
        credential.state().backup(),
        passkey.name().map(PasskeyName::text).orElse(null),
        passkey.addedAt().toEpochMilli(),
        passkey.lastUsedAt().map(Instant::toEpochMilli).orElse(null));
  }

  Passkey toPasskey() {
    return new Passkey(
        new Credential(
            new CredentialId(Bytes.of(id)),
            Bytes.of(publicKey),
            Columns.uuid(aaguid),
            new Transports(Columns.names(transports)),
            new AuthenticatorState(signCount, backupState)),
        kind,
        Columns.accountId(accountId),
        Optional.ofNullable(name).map(PasskeyName::new),
        Instant.ofEpochMilli(addedAt),
        Optional.ofNullable(lastUsedAt).map(Instant::ofEpochMilli));
  }
}
