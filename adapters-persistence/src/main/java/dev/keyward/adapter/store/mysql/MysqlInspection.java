package dev.keyward.adapter.store.mysql;

import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Stamp;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks at a database on a server, and at this user's rights there, without changing a row. */
final class MysqlInspection {
  /** Privileges are checked although no row matches. */
  private static final List<String> IDLE_WRITES =
      List.of(
          "INSERT INTO spent_challenges SELECT * FROM spent_challenges WHERE FALSE",
          "UPDATE spent_challenges SET expires_at = 0 WHERE FALSE",
          "DELETE FROM spent_challenges WHERE FALSE");

  private MysqlInspection() {}

  static Inspection of(Connection connection) throws SQLException {
    Set<String> tables = Stamp.tables(connection);
    if (!tables.isEmpty() && !tables.contains(Stamp.HISTORY)) {
      return new Inspection.Unusable(Inspection.FOREIGN_TABLES);
    }
    try (Statement statement = connection.createStatement()) {
      for (String write : tables.contains("spent_challenges") ? IDLE_WRITES : List.<String>of()) {
        statement.execute(write);
      }
      try (ResultSet row = statement.executeQuery("SELECT VERSION(), UNIX_TIMESTAMP()")) {
        row.next();
        String version = row.getString(1);
        return Inspection.of(
            connection,
            (version.contains("MariaDB") ? "MariaDB " : "MySQL ") + version.split("-", 2)[0],
            Optional.of(Instant.ofEpochSecond(row.getLong(2))));
      }
    }
  }
}
