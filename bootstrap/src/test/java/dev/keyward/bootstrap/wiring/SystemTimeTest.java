package dev.keyward.bootstrap.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.common.Time;
import dev.keyward.application.common.TimeContract;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class SystemTimeTest implements TimeContract {
  @Override
  public Time time() {
    return new SystemTime();
  }

  @Test
  void followsTheMachinesClock() {
    Instant before = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    assertThat(time().now()).isBetween(before, Instant.now());
  }
}
