package dev.keyward.adapter.store.session;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("sessions")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record SessionRow(
    @Id byte[] id,
    byte[] accountId,
    SignInMethod method,
    Stay stay,
    String address,
    String userAgent,
    long startedAt,
    long lastSeenAt,
    long expiresAt) {

  static SessionRow of(Session session) {
    return new SessionRow(
        session.id().digest().toArray(),
        Columns.binary(session.account()),
        session.method(),
        session.stay(),
        session.device().address(),
        session.device().userAgent(),
        session.startedAt().toEpochMilli(),
        session.lastSeenAt().toEpochMilli(),
        session.expiresAt().toEpochMilli());
  }

  Session toSession() {
    return new Session(
        new SessionId(Bytes.of(id)),
        Columns.accountId(accountId),
        method,
        stay,
        new Device(address, userAgent),
        Instant.ofEpochMilli(startedAt),
        Instant.ofEpochMilli(lastSeenAt));
  }
}
