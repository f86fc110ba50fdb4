package dev.keyward.bootstrap.wiring;

import dev.keyward.application.common.Time;
import java.time.Instant;

/** The machine's clock. */
final class SystemTime implements Time {
  @Override
  public Instant now() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }
}
