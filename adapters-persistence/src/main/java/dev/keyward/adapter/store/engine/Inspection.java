package dev.keyward.adapter.store.engine;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/** What can be learnt of a database without writing to it. */
public sealed interface Inspection {
  String FOREIGN_TABLES =
      "The database in KEYWARD_DB_URL holds tables that are not Keyward's: give Keyward an empty database of its own";

  /** One line with the cause and the cure. */
  record Unusable(String problem) implements Inspection {}

  /**
   * A database that a start would accept.
   *
   * @param schema zero when the first start has yet to make the tables
   * @param clock a database server's; the embedded database has none of its own
   */
  record Usable(String product, int schema, Optional<Stamp.Mark> mark, Optional<Instant> clock)
      implements Inspection {}

  /** Before the first start has made the database. */
  static Inspection empty(String product) {
    return new Usable(product, 0, Optional.empty(), Optional.empty());
  }

  static Inspection of(Connection connection, String product, Optional<Instant> clock)
      throws SQLException {
    int schema = Stamp.tables(connection).contains(Stamp.HISTORY) ? Stamp.schema(connection) : 0;
    return new Usable(product, schema, Stamp.mark(connection, schema), clock);
  }
}
