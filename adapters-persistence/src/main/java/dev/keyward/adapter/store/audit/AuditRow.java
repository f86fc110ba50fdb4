package dev.keyward.adapter.store.audit;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.session.Device;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("audit_events")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record AuditRow(
    @Id @GeneratedValue @Nullable Long id,
    long happenedAt,
    EventKind kind,
    // Micronaut does not see the JSpecify annotation on an array.
    @io.micronaut.core.annotation.Nullable byte @Nullable [] accountId,
    String detail,
    String actor,
    String address,
    String userAgent) {
  AuditEvent toEvent() {
    return new AuditEvent(
        Instant.ofEpochMilli(happenedAt),
        kind,
        Optional.ofNullable(accountId).map(Columns::accountId),
        detail,
        actor,
        new Device(address, userAgent));
  }
}
