package dev.keyward.adapter.store.engine;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What differs between the embedded database and a server. */
public interface Engine {
  /** A new connection, with every setting that the stores rely on. */
  Connection connect(Patience patience) throws SQLException;

  /** Throws unless writes can go through this connection, however long it has been open. */
  void requireWritable(Connection connection) throws SQLException;

  /** When the pool replaces a connection; zero for never. */
  Duration connectionLifetime();

  /** Never quotes the driver's message, which may repeat a URL with a password in it. */
  String explain(SQLException failure);

  /** Creates no file and no table, and migrates nothing. */
  Inspection inspect() throws SQLException;

  /** What is wrong with the location, as far as that shows without connecting. */
  default Optional<String> flaw() {
    return Optional.empty();
  }

  /** A line for each setting that has no effect. */
  default List<String> warnings() {
    return List.of();
  }

  /** Where the data lies, if that is on this machine. */
  default Optional<Path> localFolder() {
    return Optional.empty();
  }

  /** Starts what a serving process does for the database, and returns what ends that. */
  default Runnable host() {
    return () -> {};
  }

  /** The way in for a command, which may run beside a server. */
  default Engine forCommand() {
    return this;
  }
}
