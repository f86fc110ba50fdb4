package dev.keyward.application.movein;

import dev.keyward.application.audit.AuditStore;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Batches;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the audit log page by page. */
final class Events {
  private Events() {}

  static Stream<AuditEvent> ofKind(AuditStore log, EventKind kind) {
    return matching(log, new AuditFilter(Optional.empty(), Optional.of(kind)));
  }

  static Stream<AuditEvent> matching(AuditStore log, AuditFilter filter) {
    return Batches.<AuditEvent>of((offset, limit) -> log.matching(filter, offset, limit))
        .flatMap(List::stream);
  }
}
