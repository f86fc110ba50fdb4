package dev.keyward.application.backup;

import dev.keyward.application.common.Port;
import java.time.Instant;
import java.util.Optional;

/** When each job that only one node may run is next due. */
@Port(store = true)
public interface JobStore {
  /** Empty for a job that has never run. */
  Optional<Instant> dueAt(String job);

  /**
   * Stores the next time, if the one that was seen still stands. True for exactly one caller,
   * across all nodes.
   */
  boolean reschedule(String job, Optional<Instant> seen, Instant next);
}
