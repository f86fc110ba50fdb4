package dev.keyward.application.admin;

import dev.keyward.application.common.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/** A count that reads every account, and that a large site therefore uses again for a while. */
final class SlowCount<T> {
  private record Kept<T>(T count, Instant until) {}

  private static final Duration SLOW = Duration.ofMillis(250);
  private static final Duration KEPT_FOR = Duration.ofMinutes(5);

  private final Time time;
  private final Function<Instant, T> counting;
  private Optional<Kept<T>> kept = Optional.empty();

  SlowCount(Time time, Function<Instant, T> counting) {
    this.time = time;
    this.counting = counting;
  }

  synchronized T recent() {
    return kept.filter(last -> time.now().isBefore(last.until()))
        .map(Kept::count)
        .orElseGet(this::fresh);
  }

  synchronized T fresh() {
    Instant start = time.now();
    T count = counting.apply(start);
    kept =
        time.now().isAfter(start.plus(SLOW))
            ? Optional.of(new Kept<>(count, start.plus(KEPT_FOR)))
            : Optional.empty();
    return count;
  }
}
