package dev.keyward.adapter.store;

import java.time.Instant;
import java.util.Optional;

/** What can be learnt of a database without writing to it. */
public sealed interface Inspection {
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
}
