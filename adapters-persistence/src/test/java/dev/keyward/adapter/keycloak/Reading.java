package dev.keyward.adapter.keycloak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.movein.ForeignExport.Row;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads an export whole. */
final class Reading {
  static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private Reading() {}

  static KeycloakExport open(Path source) {
    return new KeycloakExport(
        source,
        new KeycloakExport.Choices(Optional.empty(), /* enableDirectoryUsers= */ false),
        NOW);
  }

  static KeycloakExport ofRealm(Path folder, Object... members) {
    return open(RealmExport.write(folder.resolve("town.json"), RealmExport.realm(members)));
  }

  static <T> List<Outcome<T>> rows(Function<Consumer<Row<T>>, Optional<Refusal>> part) {
    List<Outcome<T>> rows = new ArrayList<>();
    assertThat(part.apply(row -> rows.add(row.value()))).isEmpty();
    return rows;
  }

  static <T> Outcome<T> only(Function<Consumer<Row<T>>, Optional<Refusal>> part) {
    List<Outcome<T>> rows = rows(part);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }
}
