package dev.keyward.adapter.hasher;

import java.util.concurrent.locks.LockSupport;

/** Time that only moves forward, in nanoseconds. */
interface Stopwatch {
  Stopwatch SYSTEM =
      new Stopwatch() {
        @Override
        public long now() {
          return System.nanoTime();
        }

        @Override
        public void waitUntil(long moment) {
          while (moment - now() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(moment - now());
          }
        }
      };

  long now();

  void waitUntil(long moment);

  default long time(Runnable work) {
    long began = now();
    work.run();
    return now() - began;
  }
}
