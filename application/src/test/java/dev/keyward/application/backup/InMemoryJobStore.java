package dev.keyward.application.backup;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** A fake that keeps the job store's contract. */
public final class InMemoryJobStore implements JobStore {
  private final Map<String, Instant> dueAt = new HashMap<>();

  @Override
  public synchronized boolean claim(String job, Instant now, Instant until) {
    boolean due = !dueAt.getOrDefault(job, now).isAfter(now);
    if (due) {
      dueAt.put(job, until);
    }
    return due;
  }

  @Override
  public synchronized void reschedule(String job, Instant next) {
    dueAt.put(job, next);
  }
}
