package dev.keyward.adapter.store.migration;

import dev.keyward.adapter.store.engine.Connections;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.domain.common.PlainText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Brings the tables up to date. Several nodes may do so at once. */
public final class Migrations {

  private Migrations() {}

  /** The schema that this version works on. */
  public static int latest() {
    try {
      return Script.all().stream().mapToInt(Script::version).max().orElseThrow();
    } catch (IOException unlisted) {
      throw new UncheckedIOException(unlisted);
    }
  }

  /** On failure, one line with the cause. */
  public static Optional<String> apply(Connections connections) {
    if (Shortcut.suffices(connections)) {
      return Optional.empty();
    }
    try {
      migrate(
          Flyway.configure()
              .dataSource(Resumable.of(connections))
              .locations("classpath:" + Script.FOLDER)
              .failOnMissingLocations(true)
              .load());
      return Optional.empty();
    } catch (FlywayException failure) {
      return Optional.of(
          SqlErrors.keepsUsOut(failure) ? connections.explain(failure) : explain(failure));
    }
  }

  /**
   * Flyway notes a failed migration and would refuse to try it again, whatever has been cured
   * since.
   */
  private static void migrate(Flyway flyway) {
    try {
      flyway.migrate();
    } catch (FlywayValidateException invalid) {
      if (Stream.of(flyway.info().all()).noneMatch(step -> step.getState().isFailed())) {
        throw invalid;
      }
      flyway.repair();
      flyway.migrate();
    }
  }

  private static String explain(FlywayException failure) {
    if (CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE.equals(
        failure.getErrorCode())) {
      return Inspection.FOREIGN_TABLES;
    }
    Throwable cause =
        SqlErrors.causes(failure)
            .filter(SQLException.class::isInstance)
            .findFirst()
            .orElse(failure);
    return "The database cannot be migrated: "
        + PlainText.clip(String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " "), 400);
  }
}
