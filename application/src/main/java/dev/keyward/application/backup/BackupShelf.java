package dev.keyward.application.backup;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Outcome;
import java.time.Instant;

/** The place where scheduled backups are kept. */
@Port(store = true)
public interface BackupShelf {
  /** Where {@link StoreArchive} may write the backup of this moment. */
  Outcome<String> placeFor(Instant now);

  /** Removes all scheduled backups but the latest ones, and nothing else. */
  void keepLatest(int count, Instant now);
}
