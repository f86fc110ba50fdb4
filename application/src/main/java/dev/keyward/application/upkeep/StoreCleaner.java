package dev.keyward.application.upkeep;

import dev.keyward.application.common.Port;
import dev.keyward.domain.upkeep.Perishable;
import java.time.Instant;

/** Removes lapsed records. */
@Port(store = true)
@FunctionalInterface
public interface StoreCleaner {
  /**
   * Removes up to {@code limit} records that expired, or else were made, before the cutoff, and
   * returns how many. An unconfirmed account stays while it has a link, and if it was imported.
   */
  int remove(Perishable kind, Instant cutoff, int limit);
}
