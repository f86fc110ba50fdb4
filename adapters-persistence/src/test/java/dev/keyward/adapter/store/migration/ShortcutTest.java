package dev.keyward.adapter.store.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.embedded.EmbeddedEngine;
import dev.keyward.adapter.store.engine.Connections;
import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.jdbc.Jdbc;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortcutTest {
  private static final String HISTORY =
      "SELECT CONCAT_WS('|', installed_rank, version, description, type, script, checksum,"
          + " installed_by, success) FROM flyway_schema_history WHERE version IS NOT NULL ORDER BY 1";

  private Connections database;
  private Connection open;

  @BeforeEach
  void open(@TempDir Path folder) throws SQLException {
    database = in(folder);
    open = database.getConnection();
  }

  @AfterEach
  void close() throws SQLException {
    open.close();
  }

  @Test
  void aNewEmbeddedDatabaseEndsUpAsFlywayWouldLeaveIt(@TempDir Path other) throws SQLException {
    try (Connection byFlyway = in(other).getConnection()) {
      flyway(in(other)).migrate();

      assertThat(Shortcut.suffices(database)).isTrue();

      assertThat(schema(open)).hasSizeGreaterThan(50).isEqualTo(schema(byFlyway));
      assertThat(lines(open, HISTORY)).isNotEmpty().isEqualTo(lines(byFlyway, HISTORY));
      assertThat(flyway(database).migrate().migrationsExecuted).isZero();
      assertThat(Shortcut.suffices(in(other))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM flyway_schema_history WHERE version = '13'",
        "UPDATE flyway_schema_history SET checksum = 1 WHERE version = '2'",
        "UPDATE flyway_schema_history SET description = 'other' WHERE version = '2'",
        "UPDATE flyway_schema_history SET success = FALSE WHERE version = '13'",
        "UPDATE flyway_schema_history SET type = 'DELETE' WHERE version = '13'",
        "INSERT INTO flyway_schema_history VALUES (99, '99', 'x', 'SQL', 'x', 1, 'sa', DEFAULT, 0, TRUE)",
        "DROP TABLE flyway_schema_history"
      })
  void anyOtherHistoryIsLeftToFlyway(String change) throws SQLException {
    assertThat(Shortcut.suffices(database)).isTrue();

    Jdbc.update(open, change);

    assertThat(Shortcut.suffices(database)).isFalse();
  }

  @Test
  void nothingIsCreatedBesideOtherTables() throws SQLException {
    Jdbc.update(open, "CREATE TABLE orders (id INT)");

    assertThat(Shortcut.suffices(database)).isFalse();
    assertThat(lines(open, "SHOW TABLES")).containsExactly("orders");
  }

  private static Connections in(Path folder) {
    return new Connections(new EmbeddedEngine(folder), Patience.MIGRATION);
  }

  private static Flyway flyway(Connections connections) {
    return Flyway.configure().dataSource(connections).locations("classpath:keyward/db").load();
  }

  private static List<String> schema(Connection connection) throws SQLException {
    return lines(connection, "SCRIPT NODATA NOPASSWORDS NOSETTINGS").stream()
        .filter(line -> !line.startsWith("--"))
        .sorted()
        .toList();
  }

  private static List<String> lines(Connection connection, String query) throws SQLException {
    return Jdbc.query(connection, query, row -> row.getString(1));
  }
}
