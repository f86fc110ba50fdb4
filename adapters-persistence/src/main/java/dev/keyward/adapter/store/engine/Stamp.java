package dev.keyward.adapter.store.engine;

import dev.keyward.adapter.store.jdbc.Jdbc;
import dev.keyward.domain.common.Bytes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.Set;

/** The schema and the secret that a database says it is under, as one connection sees them. */
public final class Stamp {
  public static final String HISTORY = "flyway_schema_history";
  private static final int FIRST_WITH_MARK = 5;
  private static final int FIRST_WITH_CHANGES = 8;

  /** Of the secret in force. */
  public record Mark(Bytes bytes, boolean rotationIsFinished) {}

  private Stamp() {}

  public static Set<String> tables(Connection connection) throws SQLException {
    return Set.copyOf(Jdbc.query(connection, "SHOW TABLES", row -> row.getString(1)));
  }

  public static int schema(Connection connection) throws SQLException {
    int highest = 0;
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT version FROM " + HISTORY + " WHERE success")) {
      while (rows.next()) {
        highest = Math.max(highest, rows.getInt(1));
      }
    }
    return highest;
  }

  /** Empty before the first start. */
  public static Optional<Mark> mark(Connection connection, int schema) throws SQLException {
    Optional<Mark> changed =
        schema < FIRST_WITH_CHANGES
            ? Optional.empty()
            : first(
                connection,
                "SELECT secret_mark, finished FROM secret_changes ORDER BY generation DESC");
    return changed.isPresent() || schema < FIRST_WITH_MARK
        ? changed
        : first(connection, "SELECT secret_mark, TRUE FROM installation");
  }

  private static Optional<Mark> first(Connection connection, String query) throws SQLException {
    return Jdbc.query(
            connection, query, row -> new Mark(Bytes.of(row.getBytes(1)), row.getBoolean(2)))
        .stream()
        .findFirst();
  }
}
