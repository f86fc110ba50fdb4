package dev.keyward.adapter.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A real MySQL or MariaDB for tests, on a loopback port. It ends with the JVM at the latest. */
public final class DatabaseServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder = Programs.newFolder("keyward-db-");
  private final int port = FreePorts.next();
  private final AtomicInteger databases = new AtomicInteger();
  private final List<String> command;
  private volatile Process process;

  private DatabaseServer(Function<Path, List<String>> install, String... options) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    command = new ArrayList<>(install.apply(folder));
    command.addAll(
        List.of(
            "--bind-address=127.0.0.1",
            "--port=" + port,
            "--socket=" + folder.resolve("socket"),
            "--pid-file=" + folder.resolve("pid"),
            // A poor default, to show that the schema does not depend on a good one.
            "--character-set-server=latin1",
            "--collation-server=latin1_swedish_ci"));
    command.addAll(List.of(options));
    start();
  }

  /** Starts a new, empty MySQL 8. */
  public static DatabaseServer mysql(String... options) {
    return new DatabaseServer(ServerInstaller::mysql, options);
  }

  /** Starts a new, empty MariaDB. */
  public static DatabaseServer mariadb(String... options) {
    return new DatabaseServer(ServerInstaller::mariadb, options);
  }

  /** Creates an empty database. */
  public String newDatabaseUrl() {
    String name = "keyward" + databases.incrementAndGet();
    execute("CREATE DATABASE " + name);
    return url(name);
  }

  public int port() {
    return port;
  }

  public String user() {
    return "root";
  }

  public String password() {
    return "";
  }

  /** Returns when the server answers. After {@link #stop}, it has the same port and data. */
  public void start() {
    if (process != null && process.isAlive()) {
      return;
    }
    process = Programs.start(command, folder);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!answers()) {
      if (Programs.endsWithin(process, Duration.ofMillis(100)) || System.nanoTime() > deadline) {
        throw Programs.failure(command, folder);
      }
    }
  }

  public void stop() {
    process.destroy();
    if (!Programs.endsWithin(process, PATIENCE)) {
      throw Programs.failure(command, folder);
    }
  }

  /**
   * Keeps its connections open and answers on none, as a host does that has dropped off the
   * network.
   */
  public void freeze() {
    signal("-STOP");
  }

  public void thaw() {
    signal("-CONT");
  }

  private void signal(String name) {
    Programs.run(List.of("sh", "-c", "kill " + name + " " + process.pid()), folder);
  }

  @Override
  public synchronized void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
    Programs.removeFolder(folder);
  }

  String url(String database) {
    return "jdbc:mysql://127.0.0.1:" + port + "/" + database + "?sslMode=DISABLED";
  }

  /** MySQL makes one, and a certificate that names no host. */
  Path ownCa() {
    return folder.resolve("data/ca.pem");
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url(""), user(), password());
  }

  public void execute(String sql) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean answers() {
    try (Connection connection = connect()) {
      return connection.isValid(0);
    } catch (SQLException notYet) {
      return false;
    }
  }
}
