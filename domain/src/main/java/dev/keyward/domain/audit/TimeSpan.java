package dev.keyward.domain.audit;

import java.time.Instant;

/** From one instant up to, but without, another. */
public record TimeSpan(Instant from, Instant until) {
  public static final TimeSpan ALWAYS =
      new TimeSpan(Instant.ofEpochMilli(Long.MIN_VALUE), Instant.ofEpochMilli(Long.MAX_VALUE));

  public boolean holds(Instant moment) {
    return !moment.isBefore(from) && moment.isBefore(until);
  }
}
