package dev.keyward.domain.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class LimitTest {
  @Test
  void aWindowEndsAtTheNextQuarterOfAnHour() {
    assertThat(Limit.PASSWORDS.windowEnd(Instant.parse("2030-01-01T00:14:59Z")))
        .isEqualTo("2030-01-01T00:15:00Z");
    assertThat(Limit.PASSWORDS.windowEnd(Instant.parse("2030-01-01T00:15:00Z")))
        .isEqualTo("2030-01-01T00:30:00Z");
  }
}
