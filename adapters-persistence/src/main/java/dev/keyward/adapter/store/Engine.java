package dev.keyward.adapter.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;

/** What differs between the embedded database and a server. */
sealed interface Engine permits EmbeddedEngine, SharedEmbeddedEngine, MysqlEngine {
  /** A new connection, with every setting that the stores rely on. */
  Connection connect(Patience patience) throws SQLException;

  /** Throws unless writes can go through this connection, however long it has been open. */
  void requireWritable(Connection connection) throws SQLException;

  /** When the pool replaces a connection; zero for never. */
  Duration connectionLifetime();

  /** What is wrong with the location, as far as that shows without connecting. */
  Optional<String> flaw();

  /** Never quotes the driver's message, which may repeat a URL with a password in it. */
  String explain(SQLException failure);
}
