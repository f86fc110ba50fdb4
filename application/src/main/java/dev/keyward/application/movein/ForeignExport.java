package dev.keyward.application.movein;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignApp;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Another system's users and passkeys, read as streams, any number of times. */
@Port
public interface ForeignExport {
  /**
   * A row, or why it cannot be read.
   *
   * @param line from 1, rising, and the same at each reading. Where lines do not tell the rows
   *     apart, as in several files, count the rows instead and override {@link #placeOf}.
   */
  record Row<T>(int line, Outcome<T> value) {}

  /** Returns the fault that keeps the file, or the rest of it, from being read. */
  Optional<Refusal> users(Consumer<Row<ForeignUser>> reader);

  /** Likewise. */
  Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader);

  /** The OpenID Connect clients, likewise. */
  default Optional<Refusal> apps(Consumer<Row<ForeignApp>> reader) {
    return Optional.empty();
  }

  /**
   * Where an operator finds a row that has been read, like "users-2.json, line 7". Absent if its
   * line says it all.
   */
  default Optional<String> placeOf(ImportListener.Part part, int line) {
    return Optional.empty();
  }

  /**
   * How many things of each kind were not handed on, besides those that a user's details name. It
   * is asked after everything has been read, and is the same however often that was.
   */
  default Map<String, Integer> leftBehind() {
    return Map.of();
  }
}
