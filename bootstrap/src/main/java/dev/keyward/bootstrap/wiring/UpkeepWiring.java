package dev.keyward.bootstrap.wiring;

import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.health.Outage;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.purge.Purge;
import dev.keyward.application.secret.Secrets;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.upkeep.Retention;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class UpkeepWiring {
  @Singleton
  Purge purge(
      StoreCleaner cleaner,
      Retention retention,
      Transactions transactions,
      Time time,
      LineageStore lineage,
      ServiceTokenStore serviceTokens,
      DeviceRequestStore deviceRequests) {
    return new Purge(
        cleaner, retention, transactions, time, lineage, serviceTokens, deviceRequests);
  }

  @Singleton
  Outage outage(StoreHealth store, Secrets secrets, Outage.Listener listener) {
    return new Outage(store, secrets, listener);
  }
}
