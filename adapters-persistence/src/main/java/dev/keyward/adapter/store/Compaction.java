package dev.keyward.adapter.store;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps H2's file near the size of its data. Each commit appends a chunk, and H2 tidies those away
 * only on the thread that would also delay commits.
 */
final class Compaction {
  /**
   * After a crash H2 finds the last commit by a chain of chunks that starts up to 22 commits back.
   * Were one of those overwritten, it would fall back to an older state without a word.
   */
  private static final int COMMITS_KEPT = 24;

  private static final int WANTED_FILL_PERCENT = 75;
  private static final long SPARE_BYTES = 1024 * 1024;
  private static final int BYTES_REWRITTEN = 2 * 1024 * 1024;
  private static final int BYTES_MOVED = 8 * 1024 * 1024;
  private static final int LONGEST_REST = 600;

  private final MVStore store;
  private final RandomAccessStore file;
  private int rest;
  private int stepsToSkip;
  private long fruitlessVersion = -1;

  Compaction(MVStore store) {
    this.store = store;
    this.file = (RandomAccessStore) store.getFileStore();
    // By default, stale chunks wait 45 seconds for the disk to catch up. SyncedFiles never lags.
    store.setVersionsToKeep(COMMITS_KEPT);
    store.setRetentionTime(0);
  }

  /** Does a bounded amount of work, if about half of the file is waste. */
  void step() {
    long live = bytesInChunks() * file.getChunksFillRate() / 100;
    if (file.size() < 2 * live + SPARE_BYTES
        || store.getCurrentVersion() == fruitlessVersion
        || stepsToSkip-- > 0) {
      return;
    }
    long before = file.size() + bytesInChunks();
    tidy();
    // A long read, as by a backup, pins every chunk. To go on would only add to them.
    rest = file.size() + bytesInChunks() < before ? 0 : Math.min(2 * rest + 1, LONGEST_REST);
    stepsToSkip = rest;
    fruitlessVersion = rest == LONGEST_REST ? store.getCurrentVersion() : -1;
  }

  private void tidy() {
    releaseStaleChunks();
    if (store.compact(WANTED_FILL_PERCENT, BYTES_REWRITTEN)) {
      releaseStaleChunks();
    }
    file.compactMoveChunks(WANTED_FILL_PERCENT, BYTES_MOVED, store);
  }

  /** Tiny commits take the place of the large ones among those that are kept. */
  private void releaseStaleChunks() {
    long enough = store.getCurrentVersion() + COMMITS_KEPT + 2;
    for (int i = 0; i <= COMMITS_KEPT + 2 && store.getCurrentVersion() <= enough; i++) {
      store.setStoreVersion(store.getStoreVersion());
      store.commit();
    }
  }

  private long bytesInChunks() {
    return file.size() * file.getFillRate() / 100;
  }
}
