package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.store.Database;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.migration.Migrations;
import dev.keyward.bootstrap.settings.Settings;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keyward's own database, as it is before a start creates or migrates it.
 *
 * @param place its folder, or the setting that names its server
 */
public record FoundDatabase(String place, int schema) {
  /** Empty if every store is swapped, or if the start is going to name a problem. */
  public static Optional<FoundDatabase> of(Settings settings) {
    return settings.database().flatMap(FoundDatabase::inspect);
  }

  public boolean isNew() {
    return schema == 0;
  }

  public boolean isOfAnEarlierVersion() {
    return !isNew() && schema < Migrations.latest();
  }

  private static Optional<FoundDatabase> inspect(Database database) {
    String place = database.folder().map(Path::toString).orElse("KEYWARD_DB_URL");
    return database.inspect() instanceof Inspection.Usable usable
        ? Optional.of(new FoundDatabase(place, usable.schema()))
        : Optional.empty();
  }
}
