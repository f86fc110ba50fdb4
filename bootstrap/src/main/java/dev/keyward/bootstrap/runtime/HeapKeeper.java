package dev.keyward.bootstrap.runtime;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javax.management.NotificationEmitter;

/**
 * Keeps the heap near what is in use. Left alone, the JVM sizes it by the machine, doubles it after
 * a few slow collections, and never gives that back. So growth is answered with a full collection.
 * A heap that keeps growing back is needed by the load, and is left as it is.
 */
final class HeapKeeper {
  static final int MAX_FITS = 6;
  static final Duration WINDOW = Duration.ofMinutes(1);

  private static final double TOLERATED_GROWTH = 1.25;

  /** With much less, collections come so often that the JVM grows the heap again at once. */
  private static final long HEADROOM = 60L << 20;

  private final LongSupplier heapSize;
  private final Runnable shrink;
  private final Deque<Instant> recentFits = new ArrayDeque<>();
  private long accepted;

  HeapKeeper(LongSupplier heapSize, Runnable shrink) {
    this.heapSize = heapSize;
    this.shrink = shrink;
    this.accepted = heapSize.getAsLong();
  }

  /** Does nothing when the operator has tuned the heap's size, or on a JVM other than HotSpot. */
  static void start() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (jvm == null
        || Stream.of("InitialHeapSize", "MinHeapFreeRatio", "MaxHeapFreeRatio")
            .anyMatch(option -> isGiven(jvm, option))) {
      return;
    }
    // Sheds the start's garbage, so that what is in use from here on is a fair measure.
    System.gc();
    HeapKeeper keeper = new HeapKeeper(Runtime.getRuntime()::totalMemory, () -> shrink(jvm));
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector instanceof NotificationEmitter collections) {
        collections.addNotificationListener(
            (collected, unused) -> keeper.afterCollection(Instant.now()), null, null);
      }
    }
  }

  void afterCollection(Instant now) {
    if (heapSize.getAsLong() <= accepted * TOLERATED_GROWTH) {
      return;
    }
    recentFits.removeIf(fit -> fit.isBefore(now.minus(WINDOW)));
    if (recentFits.size() < MAX_FITS) {
      recentFits.add(now);
      shrink.run();
    }
    accepted = heapSize.getAsLong();
  }

  private static void shrink(HotSpotDiagnosticMXBean jvm) {
    long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    long leastAllowed = Long.parseLong(jvm.getVMOption("MinHeapFreeRatio").getValue());
    jvm.setVMOption(
        "MaxHeapFreeRatio",
        Long.toString(Math.max(leastAllowed, 100 * HEADROOM / (used + HEADROOM))));
    System.gc();
  }

  private static boolean isGiven(HotSpotDiagnosticMXBean jvm, String option) {
    VMOption.Origin origin = jvm.getVMOption(option).getOrigin();
    return origin != VMOption.Origin.DEFAULT && origin != VMOption.Origin.ERGONOMIC;
  }
}
