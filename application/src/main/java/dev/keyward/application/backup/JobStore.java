package dev.keyward.application.backup;

import java.time.Instant;

/** Port: when each job that only one node may run is next due. */
public interface JobStore {
  /**
   * Takes a job that is due, or has never run, and makes it due again at {@code until}. True for
   * exactly one caller, across all nodes.
   */
  boolean claim(String job, Instant now, Instant until);

  void reschedule(String job, Instant dueAt);
}
