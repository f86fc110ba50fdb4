package dev.keyward.application.audit;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.TimeSpan;
import dev.keyward.domain.common.Batches;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The audit log. An account's events go when the account does, except what operators did. */
@Port(store = true)
public interface AuditStore {
  void add(AuditEvent event);

  /** The latest added first. */
  List<AuditEvent> matching(AuditFilter filter, int offset, int limit);

  default List<AuditEvent> of(AccountId account, int offset, int limit) {
    return matching(new AuditFilter(Optional.of(account), Optional.empty()), offset, limit);
  }

  /**
   * All such events of that time, the latest added first, in batches that are read as the stream is
   * used and may be empty. Unless you override it, it pages through the whole log, and so repeats
   * an event for each that is added meanwhile.
   */
  default Stream<List<AuditEvent>> during(TimeSpan span, AuditFilter filter) {
    return Batches.<AuditEvent>of((offset, limit) -> matching(filter, offset, limit))
        .map(batch -> batch.stream().filter(event -> span.holds(event.at())).toList());
  }
}
