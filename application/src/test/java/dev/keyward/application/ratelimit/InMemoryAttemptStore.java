package dev.keyward.application.ratelimit;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.common.Bytes;
import java.time.Instant;

/** A fake that keeps the attempt store's contract. */
public final class InMemoryAttemptStore implements AttemptStore {
  /** The attempts under one key. */
  public record Counter(Bytes key, int attempts, Instant expiresAt) {}

  private final InMemoryTable<Bytes, Counter> counters;

  public InMemoryAttemptStore(InMemoryDatabase database) {
    this.counters = database.table(Counter::key);
  }

  @Override
  public boolean tryCount(Bytes key, int max, Instant expiresAt) {
    return counters.addIfAbsent(new Counter(key, 1, expiresAt))
        || counters.updateIf(
            key,
            counter -> counter.attempts() < max,
            counter -> new Counter(key, counter.attempts() + 1, counter.expiresAt()));
  }

  @Override
  public void clear(Bytes key) {
    counters.remove(key);
  }
}
