package dev.keyward.bootstrap.wiring;

import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.Purge;
import dev.keyward.application.upkeep.SecretCheck;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.common.ServerSecret;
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
      LineageStore lineage) {
    return new Purge(cleaner, retention, transactions, time, lineage);
  }

  @Singleton
  SecretCheck secretCheck(InstallationStore installation, ServerSecret secret) {
    return new SecretCheck(installation, secret);
  }
}
