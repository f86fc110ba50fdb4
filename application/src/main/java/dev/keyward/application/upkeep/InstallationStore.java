package dev.keyward.application.upkeep;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;

/** Remembers which secret the stored data belongs to. */
@Port(store = true)
@FunctionalInterface
public interface InstallationStore {
  /**
   * Stores the mark unless there is one, and returns the one that stands. Of two first callers, one
   * wins.
   */
  Bytes claim(Bytes mark);
}
