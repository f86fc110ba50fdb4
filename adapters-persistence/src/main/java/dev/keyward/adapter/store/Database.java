package dev.keyward.adapter.store;

import com.zaxxer.hikari.util.DriverDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** Which database to use, and how to connect to it. */
public final class Database {
  private static final int POOL_SIZE = 16;
  private static final Duration POOL_WAIT = Duration.ofSeconds(3);

  private final Engine engine;
  private final String user;
  private final String password;

  private Database(Engine engine, String user, String password) {
    this.engine = engine;
    this.user = user;
    this.password = password;
  }

  /** An H2 file in the given folder. */
  public static Database embedded(Path dataDir) {
    return new Database(new EmbeddedEngine(dataDir.toAbsolutePath().normalize()), "sa", "");
  }

  /** A MySQL or MariaDB server. Options in the URL win over the ones that are added to it. */
  public static Database mysql(String jdbcUrl, String user, String password) {
    return new Database(new MysqlEngine(jdbcUrl), user, password);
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
        pool("url", new Verbatim(engine.url())),
        pool("username", new Verbatim(user)),
        pool("password", new Verbatim(password)),
        pool("driver-class-name", engine.driver()),
        pool("dialect", "MYSQL"),
        pool("transaction-isolation", "TRANSACTION_READ_COMMITTED"),
        pool("maximum-pool-size", POOL_SIZE),
        pool("minimum-idle", 2),
        pool("connection-timeout", POOL_WAIT.toMillis()),
        pool("validation-timeout", POOL_WAIT.dividedBy(2).toMillis()),
        pool("max-lifetime", engine.connectionLifetime().toMillis()));
  }

  /** Brings the tables up to date. On failure, one line with the cause. */
  public Optional<String> migrate() {
    // Given as text, a password or a path would have its placeholders expanded by Flyway.
    return Migrations.apply(
        new DriverDataSource(
            engine.urlWithoutTimeout(), engine.driver(), new Properties(), user, password));
  }

  /** Tries one connection. On failure, one line with the cause and the cure, and no password. */
  public Optional<String> problem() {
    return engine.flaw().or(this::tryConnection);
  }

  /** Lets commands reach an embedded database that this process holds. Returns what ends that. */
  public Runnable shareWithCommands() {
    return engine instanceof EmbeddedEngine embedded
        ? SharedEmbeddedEngine.share(embedded)
        : () -> {};
  }

  /** This database, through the server that holds its file if one does. */
  public Database forCommand() {
    if (engine instanceof EmbeddedEngine embedded && embedded.flaw().isEmpty() && isInUse()) {
      return new Database(SharedEmbeddedEngine.of(embedded).orElse(embedded), user, password);
    }
    return this;
  }

  private boolean isInUse() {
    try {
      DriverManager.getConnection(engine.url(), user, password).close();
      return false;
    } catch (SQLException failure) {
      return failure.getErrorCode() == EmbeddedEngine.FILE_IN_USE;
    }
  }

  private Optional<String> tryConnection() {
    try (Connection connection = DriverManager.getConnection(engine.url(), user, password)) {
      String selected = connection.getCatalog();
      return selected == null || selected.isEmpty()
          ? Optional.of(
              "KEYWARD_DB_URL names no database: end it with one, as in " + MysqlEngine.EXAMPLE)
          : Optional.empty();
    } catch (SQLException failure) {
      return Optional.of(engine.explain(failure));
    }
  }

  private static Map.Entry<String, Object> pool(String name, Object value) {
    return Map.entry("datasources.default." + name, value);
  }

  /** Micronaut expands placeholders in strings, but converts other values by their text alone. */
  private record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }
}
