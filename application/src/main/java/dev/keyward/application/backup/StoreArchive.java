package dev.keyward.application.backup;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.Map;

/**
 * The whole store as one file, at a location that the operator names. Both methods return the
 * number of records of each kind.
 */
@Port(store = true)
public interface StoreArchive {
  /** Writes the state of one moment, readable by the owner only, and never over another file. */
  Outcome<Map<String, Long>> export(String location, Instant now);

  /** Fills an empty store. Any refusal leaves it as it was. */
  Outcome<Map<String, Long>> restore(String location);
}
