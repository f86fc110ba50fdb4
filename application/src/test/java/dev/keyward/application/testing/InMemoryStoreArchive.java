package dev.keyward.application.testing;

import dev.keyward.application.backup.StoreArchive;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A fake that keeps the archive's contract. */
public final class InMemoryStoreArchive implements StoreArchive {
  /** The rows of each table. */
  public record Backup(List<List<Object>> tables) {
    Map<String, Long> counts() {
      return tables.stream()
          .flatMap(List::stream)
          .collect(
              Collectors.groupingBy(row -> row.getClass().getSimpleName(), Collectors.counting()));
    }
  }

  private final InMemoryDatabase database;
  private final Map<String, Backup> byLocation;

  public InMemoryStoreArchive(InMemoryStores stores, Map<String, Backup> byLocation) {
    this.database = stores.database();
    this.byLocation = byLocation;
  }

  @Override
  public Outcome<Map<String, Long>> export(String location, Instant now) {
    Backup backup = database.atomically(this::content);
    return byLocation.putIfAbsent(location, backup) == null
        ? Outcome.accepted(backup.counts())
        : Outcome.refused(BackupRefusal.FILE_EXISTS);
  }

  @Override
  public Outcome<Map<String, Long>> restore(String location) {
    Backup backup = byLocation.get(location);
    return backup == null
        ? Outcome.refused(BackupRefusal.CANNOT_READ)
        : database.atomically(() -> load(backup));
  }

  private Backup content() {
    return new Backup(
        database.tables().stream()
            .map(table -> List.<Object>copyOf(table.where(row -> true).toList()))
            .toList());
  }

  @SuppressWarnings("unchecked") // All InMemoryStores make the same tables in the same order.
  private Outcome<Map<String, Long>> load(Backup backup) {
    if (!content().counts().isEmpty()) {
      return Outcome.refused(BackupRefusal.NOT_EMPTY);
    }
    for (int i = 0; i < backup.tables().size(); i++) {
      backup.tables().get(i).forEach(((InMemoryTable<?, Object>) database.tables().get(i))::add);
    }
    return Outcome.accepted(backup.counts());
  }
}
