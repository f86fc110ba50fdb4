package dev.keyward.adapter.store;

import dev.keyward.adapter.store.embedded.EmbeddedEngine;
import dev.keyward.adapter.store.engine.Connections;
import dev.keyward.adapter.store.engine.Engine;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Patience;
import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.migration.Migrations;
import dev.keyward.adapter.store.mysql.MysqlEngine;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which database to use, and how to connect to it. */
public final class Database {
  private static final int POOL_SIZE = 16;
  private static final Duration POOL_WAIT = Duration.ofSeconds(3);

  private final Engine engine;
  private final Connections connections;

  private Database(Engine engine, Patience patience) {
    this.engine = engine;
    this.connections = new Connections(engine, patience);
  }

  /** An H2 file in the given folder. */
  public static Database embedded(Path dataDir) {
    return new Database(new EmbeddedEngine(dataDir.toAbsolutePath().normalize()), Patience.REQUEST);
  }

  /**
   * A MySQL or MariaDB server.
   *
   * @throws IllegalArgumentException with the fault and the cure, for a URL that cannot be honoured
   */
  public static Database mysql(String url, String user, String password) {
    return new Database(new MysqlEngine(url, user, password), Patience.REQUEST);
  }

  /** A line for each option of the URL that has no effect. */
  public List<String> warnings() {
    return engine.warnings();
  }

  /**
   * The Micronaut properties for the pool. Check {@link #problem} first.
   *
   * @throws IllegalStateException when the location is one that cannot be connected to safely
   */
  public Map<String, Object> properties() {
    Optional<String> flaw = engine.flaw();
    if (flaw.isPresent()) {
      throw new IllegalStateException(flaw.get());
    }
    return Map.ofEntries(
        pool("data-source", connections),
        // Micronaut insists on these two, though the pool has no use for them.
        pool("url", "jdbc:h2:unused"),
        pool("driver-class-name", "org.h2.Driver"),
        pool("dialect", "MYSQL"),
        pool("transaction-isolation", "TRANSACTION_READ_COMMITTED"),
        pool("maximum-pool-size", POOL_SIZE),
        pool("minimum-idle", 2),
        // A server that refuses the first connection is an outage like any other.
        pool("initialization-fail-timeout", 0),
        pool("connection-timeout", POOL_WAIT.toMillis()),
        pool("validation-timeout", POOL_WAIT.dividedBy(2).toMillis()),
        pool("max-lifetime", engine.connectionLifetime().toMillis()));
  }

  /** Brings the tables up to date. On failure, one line with the cause. */
  public Optional<String> migrate() {
    return Migrations.apply(new Connections(engine, Patience.MIGRATION));
  }

  /**
   * Keeps the embedded file open until the result is run. It would otherwise close with each
   * connection of a start, and every opening costs some thirty writes to the disk.
   */
  public Runnable keepOpen() {
    if (engine.localFolder().isEmpty() || engine.flaw().isPresent()) {
      return () -> {};
    }
    try {
      Connection held = connect();
      return () -> release(held);
    } catch (SQLException toldByProblem) {
      return () -> {};
    }
  }

  /** Tries one connection. On failure, one line with the cause and the cure, and no password. */
  public Optional<String> problem() {
    return engine.flaw().or(this::tryConnection);
  }

  public Inspection inspect() {
    Optional<String> flaw = engine.flaw();
    try {
      return flaw.isPresent() ? new Inspection.Unusable(flaw.get()) : engine.inspect();
    } catch (SQLException failure) {
      return new Inspection.Unusable(connections.explain(failure));
    }
  }

  /** Where the embedded database lies; empty for a server. */
  public Optional<Path> folder() {
    return engine.localFolder();
  }

  /** The line of {@link #problem} for a fault, if it means that the database is out of reach. */
  public Optional<String> explainOutage(Throwable fault) {
    return SqlErrors.isOutage(fault) ? Optional.of(connections.explain(fault)) : Optional.empty();
  }

  /**
   * Keeps an embedded database small, and lets commands reach it through this process. Returns what
   * ends that.
   */
  public Runnable host() {
    return engine.host();
  }

  /** This database, through the server that holds its file if one does. */
  public Database forCommand() {
    return new Database(engine.forCommand(), Patience.COMMAND);
  }

  Connection connect() throws SQLException {
    return connections.getConnection();
  }

  private Optional<String> tryConnection() {
    try {
      connect().close();
      return Optional.empty();
    } catch (SQLException failure) {
      return Optional.of(connections.explain(failure));
    }
  }

  private static void release(Connection held) {
    try {
      held.close();
    } catch (SQLException closedAlready) {
      // A failed write has closed the file, which its next use reports.
    }
  }

  private static Map.Entry<String, Object> pool(String name, Object value) {
    return Map.entry("datasources.default." + name, value);
  }
}
