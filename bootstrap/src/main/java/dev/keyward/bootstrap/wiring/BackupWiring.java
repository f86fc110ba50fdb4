package dev.keyward.bootstrap.wiring;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.backup.Backups;
import dev.keyward.application.backup.StoreArchive;
import dev.keyward.application.common.Time;
import dev.keyward.bootstrap.settings.Settings;
import io.micronaut.context.BeanProvider;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class BackupWiring {
  @Singleton
  Backups backups(
      Settings settings, BeanProvider<StoreArchive> archive, AuditLog audit, Time time) {
    boolean canBeMade =
        settings.database().isPresent() || settings.swaps().replaces(StoreArchive.class);
    return new Backups(canBeMade ? archive.get() : new NoArchive(), audit, time);
  }
}
