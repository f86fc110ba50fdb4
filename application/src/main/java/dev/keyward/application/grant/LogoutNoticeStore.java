package dev.keyward.application.grant;

import dev.keyward.application.common.Port;
import dev.keyward.domain.grant.LogoutNotice;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The logout notices that apps have yet to take. It needs neither account nor client rows. */
@Port(store = true)
public interface LogoutNoticeStore {
  void add(LogoutNotice notice);

  /** The longest overdue first. */
  List<LogoutNotice> due(Instant now, int limit);

  /** Only if its attempts are still those that were seen. True for one caller, across all nodes. */
  boolean replace(LogoutNotice seen, LogoutNotice next);

  void remove(UUID id);
}
