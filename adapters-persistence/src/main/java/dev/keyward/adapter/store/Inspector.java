package dev.keyward.adapter.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes an {@link Inspection}. It creates no file and no table, and migrates nothing. */
final class Inspector {
  private static final String EMBEDDED = "embedded";
  private static final String HISTORY = "flyway_schema_history";
  private static final int COMMAND_DENIED = 1142;

  /** Privileges are checked although no row matches. */
  private static final List<String> IDLE_WRITES =
      List.of(
          "INSERT INTO spent_challenges SELECT * FROM spent_challenges WHERE FALSE",
          "UPDATE spent_challenges SET expires_at = 0 WHERE FALSE",
          "DELETE FROM spent_challenges WHERE FALSE");

  private Inspector() {}

  static Inspection inspect(Engine engine) {
    Optional<String> flaw = engine.flaw();
    if (flaw.isPresent()) {
      return new Inspection.Unusable(flaw.get());
    }
    try {
      return engine instanceof EmbeddedEngine embedded
          ? ofFile(embedded)
          : ofServer((MysqlEngine) engine);
    } catch (SQLException failure) {
      return new Inspection.Unusable(
          failure.getErrorCode() == COMMAND_DENIED
              ? "KEYWARD_DB_USER may not read and write Keyward's tables: grant that user all"
                  + " privileges on the database"
              : new Connections(engine, Patience.REQUEST).explain(failure));
    }
  }

  private static Inspection ofServer(MysqlEngine engine) throws SQLException {
    try {
      return ofExistingDatabase(engine);
    } catch (SQLException failure) {
      if (failure.getErrorCode() != MysqlFaults.UNKNOWN_DATABASE || !engine.createsItsDatabase()) {
        throw failure;
      }
      return new Inspection.Usable("yet to be created", 0, Optional.empty(), Optional.empty());
    }
  }

  private static Inspection ofExistingDatabase(MysqlEngine engine) throws SQLException {
    try (Connection connection = engine.connectToExisting();
        Statement statement = connection.createStatement()) {
      Set<String> tables = tablesOf(connection);
      if (!tables.isEmpty() && !tables.contains(HISTORY)) {
        return new Inspection.Unusable(Migrations.FOREIGN_TABLES);
      }
      for (String write : tables.contains("spent_challenges") ? IDLE_WRITES : List.<String>of()) {
        statement.execute(write);
      }
      try (ResultSet row = statement.executeQuery("SELECT VERSION(), UNIX_TIMESTAMP()")) {
        row.next();
        String version = row.getString(1);
        return read(
            connection,
            (version.contains("MariaDB") ? "MariaDB " : "MySQL ") + version.split("-", 2)[0],
            Optional.of(Instant.ofEpochSecond(row.getLong(2))));
      }
    }
  }

  private static Inspection ofFile(EmbeddedEngine engine) throws SQLException {
    Path file = engine.folder().resolve("keyward.mv.db");
    if (!Disk.isWritable(engine.folder()) || (Files.exists(file) && !Files.isWritable(file))) {
      return new Inspection.Unusable(
          engine.describe("cannot be written: name a folder that this user owns"));
    }
    if (!Files.exists(file)) {
      return new Inspection.Usable(EMBEDDED, 0, Optional.empty(), Optional.empty());
    }
    try (Connection connection = connectToRead(engine)) {
      return read(connection, EMBEDDED, Optional.empty());
    }
  }

  private static Connection connectToRead(EmbeddedEngine engine) throws SQLException {
    try {
      return engine.connectReadOnly();
    } catch (SQLException failure) {
      if (failure.getErrorCode() != org.h2.api.ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw failure;
      }
      return SharedEmbeddedEngine.of(engine).orElseThrow(() -> failure).connect(Patience.COMMAND);
    }
  }

  private static Inspection read(Connection connection, String product, Optional<Instant> clock)
      throws SQLException {
    int schema = tablesOf(connection).contains(HISTORY) ? Stamp.schema(connection) : 0;
    return new Inspection.Usable(product, schema, Stamp.mark(connection, schema), clock);
  }

  private static Set<String> tablesOf(Connection connection) throws SQLException {
    Set<String> tables = new HashSet<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("SHOW TABLES")) {
      while (rows.next()) {
        tables.add(rows.getString(1));
      }
    }
    return tables;
  }
}
