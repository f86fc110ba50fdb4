package dev.keyward.domain.upkeep;

import java.time.Duration;
import java.time.Instant;

/** When each kind of record may go. */
public record Retention(Duration auditEvents) {
  public static final Retention DEFAULT = new Retention(Duration.ofDays(365));

  /** A node with a slow clock must still find a challenge spent. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(10);

  /** Records that expired before this have lapsed. */
  public Instant cutoff(Instant now) {
    return now.minus(CLOCK_SKEW);
  }

  /** Records that expired, or else were made, before this have lapsed. */
  public Instant cutoff(Perishable kind, Instant now) {
    return now.minus(
        switch (kind) {
          case SPENT_CHALLENGES, SESSIONS, LINKS, ATTEMPT_COUNTERS, GRANT_TOKENS, GRANTS ->
              CLOCK_SKEW;
          case UNDELIVERED_MAIL, UNCONFIRMED_ACCOUNTS -> Duration.ofDays(2);
          case AUDIT_EVENTS -> auditEvents;
        });
  }
}
