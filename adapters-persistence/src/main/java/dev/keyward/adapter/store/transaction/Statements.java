package dev.keyward.adapter.store.transaction;

import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.jdbc.Jdbc;
import dev.keyward.adapter.store.sharedcommit.SharedCommit;
import dev.keyward.domain.common.Bytes;
import io.micronaut.data.connection.ConnectionOperations;
import io.micronaut.data.connection.ConnectionStatus;
import io.micronaut.data.connection.jdbc.advice.DelegatingDataSource;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain JDBC, for what a repository cannot say, or would make too costly for every request. A
 * statement joins the caller's transaction, if there is one.
 */
@Singleton
public final class Statements {
  @FunctionalInterface
  private interface Sending<T> {
    T over(Connection connection) throws SQLException;
  }

  private static final Duration LOOKUP_PATIENCE = Duration.ofMillis(10);

  private final ConnectionOperations<Connection> connections;
  private final DataSource pool;
  private final SharedCommit sharedCommit;

  Statements(
      ConnectionOperations<Connection> connections,
      DataSource dataSource,
      SharedCommit sharedCommit) {
    this.connections = connections;
    this.pool = DelegatingDataSource.unwrapDataSource(dataSource);
    this.sharedCommit = sharedCommit;
  }

  public <T> List<T> query(String sql, Jdbc.RowReader<T> reader, Object... values) {
    return send(connection -> Jdbc.query(connection, sql, reader, values));
  }

  /**
   * A lookup of one row, whose query concurrent callers share.
   *
   * @param key a unique binary column
   * @param columns what the reader finds from position 1, with the key after them
   */
  public <T> SharedLookup<Bytes, T> lookup(
      String columns, String tables, String key, Jdbc.RowReader<T> reader) {
    String sql = "SELECT %s, %s FROM %s WHERE %s".formatted(columns, key, tables, key);
    int keyAt = columns.split(",", -1).length + 1;
    return new SharedLookup<>(
        keys ->
            query(
                    sql + " IN (?" + ",?".repeat(keys.size() - 1) + ")",
                    row -> Map.entry(Bytes.of(row.getBytes(keyAt)), reader.read(row)),
                    keys.stream().map(Bytes::toArray).toArray())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
        () -> connections.findConnectionStatus().isPresent(),
        LOOKUP_PATIENCE);
  }

  /** For a count over whole tables, which may take longer than a request's own statements. */
  public <T> List<T> queryPatiently(String sql, Jdbc.RowReader<T> reader, Object... values) {
    return connections.executeRead(
        status ->
            send(
                connection -> {
                  // The pool puts the usual limit back.
                  connection.setNetworkTimeout(
                      Runnable::run, (int) Patience.COMMAND.forAnswer.toMillis());
                  return Jdbc.query(connection, sql, reader, values);
                }));
  }

  /** Returns the number of rows. */
  public int update(String sql, @Nullable Object... values) {
    return send(connection -> Jdbc.update(connection, sql, values));
  }

  /** One statement for many rows, in few round trips. */
  public void updateAll(String sql, List<Object[]> rows) {
    if (!rows.isEmpty()) {
      send(
          connection -> {
            Jdbc.insertAll(connection, sql, new ArrayList<>(rows));
            return rows.size();
          });
    }
  }

  /** For the rows that a sign-in writes: inside a {@link SharedCommit}, they go out at its end. */
  public void insertOrHold(String sql, @Nullable Object... values) {
    sharedCommit
        .batch()
        .ifPresentOrElse(batch -> batch.hold(sql, values), () -> update(sql, values));
  }

  private <T> T send(Sending<T> sending) {
    sharedCommit.requireNoBatch();
    try {
      Optional<ConnectionStatus<Connection>> current = connections.findConnectionStatus();
      if (current.isPresent()) {
        return sending.over(current.get().getConnection());
      }
      try (Connection borrowed = pool.getConnection()) {
        return sending.over(borrowed);
      }
    } catch (SQLException failure) {
      throw Jdbc.unchecked(failure);
    }
  }
}
