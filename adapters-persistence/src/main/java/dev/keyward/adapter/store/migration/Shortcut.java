package dev.keyward.adapter.store.migration;

import dev.keyward.adapter.store.engine.Connections;
import dev.keyward.adapter.store.engine.Stamp;
import dev.keyward.adapter.store.jdbc.Jdbc;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;

/**
 * The two usual starts, without the thousand classes that Flyway loads: the tables are up to date,
 * or the embedded database is new. Flyway takes over in every other case, and after any failure.
 */
final class Shortcut {
  private static final String CREATE_HISTORY =
      """
      CREATE TABLE flyway_schema_history (
        installed_rank INT NOT NULL,
        version VARCHAR(50),
        description VARCHAR(200) NOT NULL,
        type VARCHAR(20) NOT NULL,
        script VARCHAR(1000) NOT NULL,
        checksum INT,
        installed_by VARCHAR(100) NOT NULL,
        installed_on TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP,
        execution_time INT NOT NULL,
        success BOOLEAN NOT NULL,
        CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank));
      CREATE INDEX flyway_schema_history_s_idx ON flyway_schema_history (success)""";
  private static final String NOTE =
      "INSERT INTO flyway_schema_history VALUES (?, ?, ?, 'SQL', ?, ?, 'sa', DEFAULT, 0, TRUE)";
  private static final String APPLIED =
      "SELECT version, description, checksum, type = 'SQL' AND success FROM flyway_schema_history"
          + " WHERE type <> 'TABLE' ORDER BY installed_rank";

  private record Applied(String version, String description, int checksum, boolean succeeded) {}

  private Shortcut() {}

  /** Whether the tables are now up to date. */
  static boolean suffices(Connections connections) {
    try (Connection connection = connections.getConnection()) {
      List<Script> scripts = Script.all();
      Set<String> tables = Stamp.tables(connection);
      // One process alone holds the embedded file, so this needs none of Flyway's locks.
      if (tables.isEmpty() && connections.engine().localFolder().isPresent()) {
        create(connection, scripts);
      } else if (!tables.contains(Stamp.HISTORY)) {
        return false;
      }
      return applied(connection).equals(scripts.stream().map(Shortcut::onceApplied).toList());
    } catch (IOException | SQLException leftToFlyway) {
      return false;
    }
  }

  /** The history comes first, so that Flyway can go on wherever this is cut off. */
  private static void create(Connection connection, List<Script> scripts) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(CREATE_HISTORY);
      for (Script script : scripts) {
        statement.execute(script.sql());
        Jdbc.update(
            connection,
            NOTE,
            (long) script.version(),
            String.valueOf(script.version()),
            script.description(),
            script.file(),
            (long) script.checksum());
      }
    }
  }

  private static List<Applied> applied(Connection connection) throws SQLException {
    return Jdbc.query(
        connection,
        APPLIED,
        row -> new Applied(row.getString(1), row.getString(2), row.getInt(3), row.getBoolean(4)));
  }

  private static Applied onceApplied(Script script) {
    return new Applied(
        String.valueOf(script.version()), script.description(), script.checksum(), true);
  }
}
