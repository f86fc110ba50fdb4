package dev.keyward.adapter.hasher;

import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Holds refusals back as if each had checked a slow hash, without using a core for it. They queue
 * as that work would, or a burst of guesses would show which ones really did it.
 */
final class RefusalPace {
  private final Queue<Long> coreFreeAt = new PriorityQueue<>();
  private final Stopwatch stopwatch;

  RefusalPace(int cores, Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    while (coreFreeAt.size() < cores) {
      coreFreeAt.add(stopwatch.now());
    }
  }

  /** Waits for the rest of a turn, of which real work has just spent a part. */
  void finishTurn(long turnNanos, long spentNanos) {
    stopwatch.waitUntil(book(turnNanos, spentNanos));
  }

  private synchronized long book(long turnNanos, long spentNanos) {
    long end = Math.max(coreFreeAt.remove(), stopwatch.now() - spentNanos) + turnNanos;
    coreFreeAt.add(end);
    return end;
  }
}
