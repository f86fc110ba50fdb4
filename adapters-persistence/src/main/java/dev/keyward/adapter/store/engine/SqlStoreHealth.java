package dev.keyward.adapter.store.engine;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import dev.keyward.application.common.StoreHealth;
import io.micronaut.data.connection.jdbc.advice.DelegatingDataSource;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the database over one of the pool's connections, and logs why it is out of reach. */
@Singleton
final class SqlStoreHealth implements StoreHealth {
  private static final Logger LOG = LoggerFactory.getLogger(SqlStoreHealth.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private final HikariDataSource pool;
  private final Connections source;
  private final Set<String> loggedCauses = ConcurrentHashMap.newKeySet();

  SqlStoreHealth(DataSource dataSource) {
    this.pool = (HikariDataSource) DelegatingDataSource.unwrapDataSource(dataSource);
    this.source = (Connections) pool.getDataSource();
  }

  @Override
  public boolean answers() {
    try (Connection connection = pool.getConnection()) {
      connection.setNetworkTimeout(Runnable::run, (int) TIMEOUT.toMillis());
      source.engine().requireWritable(connection);
      loggedCauses.clear();
      return true;
    } catch (SQLException | RuntimeException failure) {
      dropSpoiledConnections(failure);
      logOnce(failure);
      return false;
    }
  }

  @Override
  public boolean isOutage(Throwable fault) {
    dropSpoiledConnections(fault);
    return SqlErrors.isOutage(fault);
  }

  @Override
  public boolean isBusy(Throwable fault) {
    return SqlErrors.isLockTimeout(fault);
  }

  @Override
  public Pool pool() {
    HikariPoolMXBean counts = pool.getHikariPoolMXBean();
    return new Pool(
        counts.getActiveConnections(),
        counts.getIdleConnections(),
        counts.getThreadsAwaitingConnection());
  }

  /** New ones look the server's name up again, or open the file again. */
  private void dropSpoiledConnections(Throwable fault) {
    if (SqlErrors.spoilsAllConnections(fault)) {
      pool.getHikariPoolMXBean().softEvictConnections();
      logOnce(fault);
    }
  }

  private void logOnce(Throwable failure) {
    boolean poolIsBusy =
        failure instanceof SQLTransientConnectionException && failure.getCause() == null;
    if (poolIsBusy || pool.isClosed()) {
      return;
    }
    String cause = source.explain(failure);
    if (loggedCauses.add(cause)) {
      LOG.error("{}", cause);
    }
  }
}
