package dev.keyward.adapter.store;

import io.micronaut.data.connection.ConnectionOperations;
import io.micronaut.data.connection.ConnectionStatus;
import io.micronaut.data.connection.jdbc.advice.DelegatingDataSource;
import io.micronaut.data.exceptions.DataAccessException;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain JDBC, for what a repository cannot say, or would make too costly for every request. A
 * statement joins the caller's transaction, if there is one. Values are bytes, longs, booleans or
 * text.
 */
@Singleton
public final class Statements {
  /** Makes a value of the current row. */
  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  @FunctionalInterface
  private interface Execution<T> {
    T of(PreparedStatement statement) throws SQLException;
  }

  private final ConnectionOperations<Connection> connections;
  private final DataSource pool;
  private final Batches batches;

  Statements(ConnectionOperations<Connection> connections, DataSource dataSource, Batches batches) {
    this.connections = connections;
    this.pool = DelegatingDataSource.unwrapDataSource(dataSource);
    this.batches = batches;
  }

  public <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
    batches.requireNone();
    return queryForBatch(sql, reader, values);
  }

  /** For a count over whole tables, which may take longer than a request's own statements. */
  public <T> List<T> queryPatiently(String sql, RowReader<T> reader, Object... values) {
    return connections.executeRead(
        status -> {
          try {
            // The pool puts the usual limit back.
            status
                .getConnection()
                .setNetworkTimeout(Runnable::run, (int) Patience.COMMAND.forAnswer.toMillis());
          } catch (SQLException failure) {
            throw new DataAccessException("A statement failed", failure);
          }
          return query(sql, reader, values);
        });
  }

  /** For the query that fills a {@link Batch}. */
  public <T> List<T> queryForBatch(String sql, RowReader<T> reader, Object... values) {
    return send(
        sql,
        statement -> {
          try (ResultSet row = bind(statement, values).executeQuery()) {
            List<T> found = new ArrayList<>();
            while (row.next()) {
              found.add(reader.read(row));
            }
            return found;
          }
        });
  }

  /** Returns the number of rows. */
  public int update(String sql, @Nullable Object... values) {
    batches.requireNone();
    return send(sql, statement -> bind(statement, values).executeUpdate());
  }

  /** At once, unless there is a {@link Batch} to hold it. */
  public void insert(String sql, @Nullable Object... values) {
    batches.current().ifPresentOrElse(batch -> batch.hold(sql, values), () -> update(sql, values));
  }

  /** The MySQL driver makes one statement of these. */
  void insertAll(String sql, List<@Nullable Object[]> rows) {
    send(
        sql,
        statement -> {
          for (@Nullable Object[] values : rows) {
            bind(statement, values).addBatch();
          }
          return statement.executeBatch();
        });
  }

  private <T> T send(String sql, Execution<T> execution) {
    try {
      Optional<ConnectionStatus<Connection>> current = connections.findConnectionStatus();
      if (current.isPresent()) {
        return send(current.get().getConnection(), sql, execution);
      }
      try (Connection borrowed = pool.getConnection()) {
        return send(borrowed, sql, execution);
      }
    } catch (SQLException failure) {
      throw new DataAccessException("A statement failed", failure);
    }
  }

  private static <T> T send(Connection connection, String sql, Execution<T> execution)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      return execution.of(statement);
    }
  }

  /** For setObject, the driver would look each type up. */
  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof byte[] bytes) {
        statement.setBytes(i + 1, bytes);
      } else if (values[i] instanceof Long number) {
        statement.setLong(i + 1, number);
      } else if (values[i] instanceof Boolean flag) {
        statement.setBoolean(i + 1, flag);
      } else {
        statement.setString(i + 1, (String) values[i]);
      }
    }
    return statement;
  }
}
