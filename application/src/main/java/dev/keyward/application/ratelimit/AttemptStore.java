package dev.keyward.application.ratelimit;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;
import java.time.Instant;

/** Counters of attempts, each kept at least until its expiry. */
@Port(store = true)
public interface AttemptStore {
  /** Counts one more. True for exactly the first {@code max} callers per key, across all nodes. */
  boolean tryCount(Bytes key, int max, Instant expiresAt);

  void clear(Bytes key);
}
