package dev.keyward.application.backup;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A fake that keeps the job store's contract. */
public final class InMemoryJobStore implements JobStore {
  private final Map<String, Instant> times = new HashMap<>();

  @Override
  public synchronized Optional<Instant> dueAt(String job) {
    return Optional.ofNullable(times.get(job));
  }

  @Override
  public synchronized boolean reschedule(String job, Optional<Instant> seen, Instant next) {
    boolean stands = dueAt(job).equals(seen);
    if (stands) {
      times.put(job, next);
    }
    return stands;
  }
}
