package dev.keyward.adapter.store.embedded;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.adapter.store.engine.Engine;
import dev.keyward.adapter.store.engine.Inspection;
import dev.keyward.adapter.store.engine.Patience;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The embedded database as a running server shares it with the command line: on a loopback port,
 * under a random name that only a file in the owner's folder reveals.
 */
record SharedEmbeddedEngine(EmbeddedEngine embedded, String portAndName) implements Engine {
  private static final String FILE = "keyward.access";

  /** Returns what stops the sharing. */
  static Runnable share(EmbeddedEngine embedded) {
    byte[] random = new byte[32];
    new SecureRandom().nextBytes(random);
    String name = HexFormat.of().formatHex(random);
    try {
      org.h2.tools.Server server =
          org.h2.tools.Server.createTcpServer(
                  "-tcpPort", "0", "-tcpDaemon", "-key", name, embedded.location())
              .start();
      // A temporary file is owner-only from its first moment.
      Path draft =
          Files.writeString(
              Files.createTempFile(embedded.folder(), "access", ".tmp"),
              server.getPort() + "/" + name);
      Files.move(draft, embedded.folder().resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
      return () -> {
        // Once the port is free, any local program could answer on it.
        embedded.folder().resolve(FILE).toFile().delete();
        server.stop();
      };
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(
          "The embedded database cannot be shared with the command line", e);
    }
  }

  static Optional<Engine> of(EmbeddedEngine embedded) {
    try {
      return Optional.of(
          new SharedEmbeddedEngine(embedded, Files.readString(embedded.folder().resolve(FILE))));
    } catch (IOException notShared) {
      return Optional.empty();
    }
  }

  @Override
  public Connection connect(Patience patience) throws SQLException {
    embedded.requireRoom();
    return DriverManager.getConnection(
        "jdbc:h2:tcp://127.0.0.1:" + portAndName + ";" + EmbeddedEngine.SESSION_OPTIONS,
        EmbeddedEngine.USER,
        "");
  }

  @Override
  public void requireWritable(Connection connection) throws SQLException {
    embedded.requireRoom();
  }

  @Override
  public Duration connectionLifetime() {
    return embedded.connectionLifetime();
  }

  @Override
  public Inspection inspect() throws SQLException {
    return embedded.inspect();
  }

  @Override
  public Optional<String> flaw() {
    return embedded.flaw();
  }

  @Override
  public String explain(SQLException failure) {
    return Disk.isFull(embedded.folder())
        ? embedded.explain(failure)
        : embedded.describe(
            "is in use by another command, or by a server that is starting or recovering: try again in a moment");
  }

  @Override
  public String toString() {
    return "SharedEmbeddedEngine[hidden]";
  }
}
