package dev.keyward.application.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Time} does. */
public interface TimeContract {
  Time time();

  /** Stores keep milliseconds, and use cases compare what they read back with what they wrote. */
  @Test
  default void tellsWholeMilliseconds() {
    Time time = time();

    assertThat(Stream.generate(time::now).limit(1000))
        .allSatisfy(now -> assertThat(now).isEqualTo(Instant.ofEpochMilli(now.toEpochMilli())));
  }
}
