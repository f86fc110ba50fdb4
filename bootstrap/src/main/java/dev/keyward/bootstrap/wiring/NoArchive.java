package dev.keyward.bootstrap.wiring;

import dev.keyward.application.backup.StoreArchive;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.Map;

/**
 * Stands in where every store is swapped but the archive is not: there is nothing that it could
 * reach.
 */
final class NoArchive implements StoreArchive {
  @Override
  public Outcome<Map<String, Long>> export(String location, Instant now) {
    return Outcome.refused(BackupRefusal.ALL_SWAPPED);
  }

  @Override
  public Outcome<Map<String, Long>> restore(String location) {
    return Outcome.refused(BackupRefusal.ALL_SWAPPED);
  }
}
