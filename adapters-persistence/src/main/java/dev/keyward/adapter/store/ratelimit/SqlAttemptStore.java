package dev.keyward.adapter.store.ratelimit;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.application.ratelimit.AttemptStore;
import dev.keyward.domain.common.Bytes;
import jakarta.inject.Singleton;
import java.time.Instant;

@Singleton
final class SqlAttemptStore implements AttemptStore {
  private final AttemptRepository rows;

  SqlAttemptStore(AttemptRepository rows) {
    this.rows = rows;
  }

  /** The last step is for a caller who lost the race to make the counter. */
  @Override
  public boolean tryCount(Bytes key, int max, Instant expiresAt) {
    byte[] id = key.toArray();
    return rows.countBelow(id, max) == 1
        || SqlErrors.unlessDuplicate(
            () -> rows.insert(new AttemptRow(id, 1, expiresAt.toEpochMilli())))
        || rows.countBelow(id, max) == 1;
  }

  @Override
  public void clear(Bytes key) {
    rows.deleteById(key.toArray());
  }
}
