package dev.keyward.application.audit;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import java.util.List;
import java.util.Optional;

/** The audit log. An account's events go when the account does, except what operators did. */
@Port(store = true)
public interface AuditStore {
  void add(AuditEvent event);

  /** The latest added first. */
  List<AuditEvent> matching(AuditFilter filter, int offset, int limit);

  default List<AuditEvent> of(AccountId account, int offset, int limit) {
    return matching(new AuditFilter(Optional.of(account), Optional.empty()), offset, limit);
  }
}
