package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Supplier;

/** What the shared MySQL server has counted while some work ran. */
final class ServerCounters implements AutoCloseable {
  private final Connection observer;

  ServerCounters() throws SQLException {
    observer = SharedServers.mysql().connect();
  }

  long statements(Runnable work) throws SQLException {
    return statementsOf(() -> work);
  }

  /** The supplier's own statements are not counted. */
  long statementsOf(Supplier<Runnable> prepared) throws SQLException {
    // Reading the counter is a statement too.
    return leastGrowth("Questions", prepared) - 1;
  }

  long rowsRead(Runnable work) throws SQLException {
    return leastGrowth("Innodb_rows_read", () -> work);
  }

  @Override
  public void close() throws SQLException {
    observer.close();
  }

  /** The least of a few runs, since the pool and the server also work in the background. */
  private long leastGrowth(String counter, Supplier<Runnable> prepared) throws SQLException {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 5; run++) {
      Runnable work = prepared.get();
      long before = read(counter);
      work.run();
      least = Math.min(least, read(counter) - before);
    }
    return least;
  }

  private long read(String counter) throws SQLException {
    try (Statement statement = observer.createStatement();
        ResultSet row = statement.executeQuery("SHOW GLOBAL STATUS LIKE '" + counter + "'")) {
      assertThat(row.next()).isTrue();
      return row.getLong(2);
    }
  }
}
