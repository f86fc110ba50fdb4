package dev.keyward.application.testing;

import dev.keyward.application.common.Time;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A clock that stands still until the test moves it. */
public final class FakeTime implements Time {
  private volatile Instant now = Instant.parse("2030-01-01T00:00:00Z");

  @Override
  public Instant now() {
    return now;
  }

  public synchronized void pass(Duration duration) {
    now = now.plus(duration).truncatedTo(ChronoUnit.MILLIS);
  }
}
