package dev.keyward.bootstrap.runtime;

/**
 * Gives the heap back once a burst of work is over. The serial collector, which the distribution
 * uses, shrinks it only in a full collection, and has no option to run one at rest.
 */
final class RestingHeap {
  static final int QUIET_LOOKS = 2;
  static final int LOOKS_BETWEEN_COLLECTIONS = 5;

  /** The background jobs of an idle server allocate less than this from one look to the next. */
  private static final long TRICKLE = 1 << 20;

  private static final double TOLERATED_GROWTH = 1.25;

  /** In bytes. */
  interface Heap {
    long size();

    long used();

    void shrink();
  }

  private final Heap heap;
  private long fitted;
  private long lastUsed;
  private long quietLooks;
  private long looksSinceCollection = LOOKS_BETWEEN_COLLECTIONS;

  RestingHeap(Heap heap) {
    this.heap = heap;
  }

  /** To be called once a second. */
  void look() {
    long used = heap.used();
    // A fall means that a collection ran, which hides how much was allocated.
    quietLooks = used >= lastUsed && used - lastUsed < TRICKLE ? quietLooks + 1 : 0;
    looksSinceCollection++;
    if (quietLooks >= QUIET_LOOKS
        && looksSinceCollection >= LOOKS_BETWEEN_COLLECTIONS
        && heap.size() > fitted * TOLERATED_GROWTH) {
      heap.shrink();
      fitted = heap.size();
      looksSinceCollection = 0;
    }
    lastUsed = heap.used();
  }
}
