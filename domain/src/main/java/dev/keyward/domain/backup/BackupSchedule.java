package dev.keyward.domain.backup;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * How often a backup is written, and how many are kept. Periods are counted from the epoch, so a
 * daily one begins at midnight UTC.
 */
public record BackupSchedule(Duration period, int keep) {
  private static final Duration RETRY = Duration.ofMinutes(5);
  private static final Duration SHORTEST_LEASE = Duration.ofMinutes(1);
  private static final Duration LONGEST_LEASE = Duration.ofHours(1);

  /** A time further off than any that is ever set was left by a wrong clock. */
  public boolean isDue(Instant dueAt, Instant now) {
    return !dueAt.isAfter(now) || dueAt.isAfter(now.plus(period).plus(LONGEST_LEASE));
  }

  public Instant nextAfter(Instant now) {
    long length = period.toMillis();
    return Instant.ofEpochMilli((now.toEpochMilli() / length + 1) * length);
  }

  public Instant retryAfter(Instant now) {
    return Collections.min(List.of(now.plus(RETRY), nextAfter(now)));
  }

  /** Until when the other nodes leave a backup to one that has begun it, and may have died. */
  public Instant leaseFrom(Instant now) {
    Duration atLeast = Collections.max(List.of(period, SHORTEST_LEASE));
    return now.plus(Collections.min(List.of(atLeast, LONGEST_LEASE)));
  }
}
