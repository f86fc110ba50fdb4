package dev.keyward.adapter.store.embedded;

import dev.keyward.adapter.store.engine.SqlErrors;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The H2 file while this process holds it. After one failed write H2 closes the file for good, yet
 * goes on handing out connections to it, so this is where it is opened again.
 */
final class EmbeddedFile {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedFile.class);

  /** Enough steps of upkeep to outlast every connection from before a failure. */
  private static final int CHECKS_AFTER_FAILURE = 1200;

  private record Opened(org.h2.engine.Database database, Compaction compaction) {}

  private final String url;
  private volatile @Nullable Opened opened;
  private final AtomicInteger checksLeft = new AtomicInteger();
  private final AtomicBoolean warned = new AtomicBoolean();

  EmbeddedFile(String url) {
    this.url = url;
  }

  synchronized Connection connect() throws SQLException {
    Opened before = opened;
    if (before != null && storeOf(before.database()).getPanicException() != null) {
      abandon(before);
    }
    try {
      return open();
    } catch (SQLException failure) {
      // A connection from before a failure can make H2 forget the file that it has opened since.
      Opened forgotten = opened;
      if (failure.getErrorCode() != ErrorCode.DATABASE_ALREADY_OPEN_1
          || forgotten == null
          || storeOf(forgotten.database()).isClosed()) {
        throw failure;
      }
      abandon(forgotten);
      return open();
    }
  }

  static boolean isOpen(Connection connection) throws SQLException {
    return !storeOf(databaseOf(connection)).isClosed();
  }

  /** One step of the upkeep. A failure shows at the next use, which opens the file again. */
  void tend() {
    Opened now = opened;
    if (now == null || storeOf(now.database()).isClosed()) {
      return;
    }
    try {
      now.compaction().step();
      if (checksLeft.getAndUpdate(left -> Math.max(left - 1, 0)) > 0) {
        // The pool would not notice that H2 has forgotten the file, but commands would.
        connect().close();
      }
    } catch (SQLException | RuntimeException failure) {
      boolean closed = storeOf(now.database()).isClosed() || SqlErrors.isOutage(failure);
      if (!closed && !warned.getAndSet(true)) {
        LOG.warn("The embedded database could not be compacted", failure);
      }
    }
  }

  private Connection open() throws SQLException {
    Connection connection = DriverManager.getConnection(url, EmbeddedEngine.USER, "");
    org.h2.engine.Database database = databaseOf(connection);
    Opened before = opened;
    if (before == null || !before.database().equals(database)) {
      try {
        opened = new Opened(database, new Compaction(storeOf(database)));
      } catch (MVStoreException failedWrite) {
        database.shutdownImmediately();
        throw new SQLException(
            "The file cannot be written", "HY000", ErrorCode.IO_EXCEPTION_1, failedWrite);
      }
    }
    return connection;
  }

  private void abandon(Opened failed) {
    SqlErrors.causes(storeOf(failed.database()).getPanicException())
        .reduce((outer, inner) -> inner)
        .ifPresent(
            cause -> LOG.warn("Opening the embedded database again after: {}", cause.toString()));
    checksLeft.set(CHECKS_AFTER_FAILURE);
    opened = null;
    failed.database().shutdownImmediately();
  }

  private static org.h2.engine.Database databaseOf(Connection connection) throws SQLException {
    return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
  }

  private static MVStore storeOf(org.h2.engine.Database database) {
    return database.getStore().getMvStore();
  }
}
