package dev.keyward.application.purge;

import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.upkeep.Perishable;
import dev.keyward.domain.upkeep.Retention;
import java.time.Instant;
import java.util.function.Supplier;

/** Removes what has lapsed, in batches short enough to hold nobody up. Any node may run it. */
public final class Purge {
  private static final int BATCH = 500;
  private static final int BATCHES_PER_RUN = 400;

  private final StoreCleaner cleaner;
  private final Retention retention;
  private final Transactions transactions;
  private final Time time;
  private final LineageStore lineage;
  private final ServiceTokenStore serviceTokens;
  private final DeviceRequestStore deviceRequests;

  public Purge(
      StoreCleaner cleaner,
      Retention retention,
      Transactions transactions,
      Time time,
      LineageStore lineage,
      ServiceTokenStore serviceTokens,
      DeviceRequestStore deviceRequests) {
    this.cleaner = cleaner;
    this.retention = retention;
    this.transactions = transactions;
    this.time = time;
    this.lineage = lineage;
    this.serviceTokens = serviceTokens;
    this.deviceRequests = deviceRequests;
  }

  public void run() {
    for (Perishable kind : Perishable.values()) {
      Instant cutoff = retention.cutoff(kind, time.now());
      inBatches(() -> cleaner.remove(kind, cutoff, BATCH));
    }
    Instant lapsed = retention.cutoff(time.now());
    inBatches(() -> lineage.removeLapsed(lapsed, BATCH));
    inBatches(() -> serviceTokens.removeLapsed(lapsed, BATCH));
    inBatches(() -> deviceRequests.removeLapsed(lapsed, BATCH));
  }

  private void inBatches(Supplier<Integer> removal) {
    int removed = BATCH;
    for (int batch = 0; removed == BATCH && batch < BATCHES_PER_RUN; batch++) {
      removed = transactions.run(removal);
    }
  }
}
