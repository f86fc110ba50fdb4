package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.domain.common.Refusal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where the tables are kept. */
interface Tables extends AutoCloseable {
  /**
   * Returns the fault that keeps the table, or the rest of it, from being read. Any table but the
   * users' may be absent, and then has no rows.
   */
  <T> Optional<Refusal> read(
      IdentityTable table, Function<Cells, T> parser, Consumer<ForeignExport.Row<T>> reader);

  String placeOf(IdentityTable table, int line);

  @Override
  default void close() {}
}
