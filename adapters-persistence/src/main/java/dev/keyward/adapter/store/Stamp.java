package dev.keyward.adapter.store;

import dev.keyward.domain.common.Bytes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/** The schema and the secret that a database says it is under, as one connection sees them. */
public final class Stamp {
  private static final int FIRST_WITH_MARK = 5;
  private static final int FIRST_WITH_CHANGES = 8;

  /** Of the secret in force. */
  public record Mark(Bytes bytes, boolean rotationIsFinished) {}

  private Stamp() {}

  public static int schema(Connection connection) throws SQLException {
    int highest = 0;
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT version FROM flyway_schema_history WHERE success")) {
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
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      return rows.next()
          ? Optional.of(new Mark(Bytes.of(rows.getBytes(1)), rows.getBoolean(2)))
          : Optional.empty();
    }
  }
}
