package dev.keyward.application.common;

import java.time.Instant;

/** The current time, to the millisecond. */
@Port
@FunctionalInterface
public interface Time {
  Instant now();
}
