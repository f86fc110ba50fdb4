package dev.keyward.adapter.store.embedded;

import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/**
 * Keeps H2's file near the size of its data. Each commit adds a chunk, and H2 tidies those away
 * only on the thread that would also delay commits. This only ever writes live pages anew: H2 can
 * also move whole chunks, but a kill during that can leave a file that it later refuses.
 */
final class Compaction {
  /**
   * After a crash H2 finds the last commit by a chain of chunks that starts up to 22 commits back.
   * Were one of those overwritten, it would fall back to an older state without a word.
   */
  private static final int COMMITS_KEPT = 24;

  private static final long SPARE_BYTES = 512 * 1024;
  private static final int BYTES_REWRITTEN = 2 * 1024 * 1024;
  private static final long LEAST_GAIN = 64 * 1024;
  private static final int HOWEVER_FULL = 101;
  private static final int LONGEST_REST = 600;

  private final MVStore store;
  private final FileStore<?> file;
  private int rest;
  private int stepsToSkip;
  private long fruitlessVersion = -1;
  private long sizeToShrink;
  private long stepsToShrinkIt;

  Compaction(MVStore store) {
    this.store = store;
    this.file = store.getFileStore();
    // By default, stale chunks wait 45 seconds for the disk to catch up. SyncedFiles never lags.
    store.setVersionsToKeep(COMMITS_KEPT);
    store.setRetentionTime(0);
    // After a crash the file lists stale chunks whose space is in use again. Were they still listed
    // at a clean close, H2 would refuse the file as corrupt.
    releaseStaleChunks();
  }

  /** Does a bounded amount of work, if much of the file is waste. */
  void step() {
    long live = bytesInChunks() * file.getChunksFillRate() / 100;
    if (bytesInChunks() > live * 3 / 2 + SPARE_BYTES) {
      dropStalePages();
    } else if (file.size() > 2 * (live + SPARE_BYTES)) {
      fillHoles(live);
    }
  }

  private void dropStalePages() {
    if (store.getCurrentVersion() == fruitlessVersion || stepsToSkip-- > 0) {
      return;
    }
    long before = bytesInChunks();
    rewriteSome();
    // A long read, as by a backup, pins every chunk. To go on would only add to them.
    rest = bytesInChunks() < before - LEAST_GAIN ? 0 : Math.min(2 * rest + 1, LONGEST_REST);
    stepsToSkip = rest;
    fruitlessVersion = rest == LONGEST_REST ? store.getCurrentVersion() : -1;
  }

  /** New chunks go into the first holes, so one pass over the data frees the end of the file. */
  private void fillHoles(long live) {
    if (file.size() != sizeToShrink) {
      sizeToShrink = file.size();
      stepsToShrinkIt = live / BYTES_REWRITTEN + 3;
    }
    if (stepsToShrinkIt-- > 0) {
      rewriteSome();
    }
  }

  private void rewriteSome() {
    releaseStaleChunks();
    if (store.compact(HOWEVER_FULL, BYTES_REWRITTEN)) {
      releaseStaleChunks();
    }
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
