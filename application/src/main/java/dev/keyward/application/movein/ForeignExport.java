package dev.keyward.application.movein;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import java.util.Optional;
import java.util.function.Consumer;

/** Another system's users and passkeys, read as streams, any number of times. */
@Port
public interface ForeignExport {
  /** A row, or why it cannot be read. */
  record Row<T>(int line, Outcome<T> value) {}

  /** Returns the fault that keeps the file, or the rest of it, from being read. */
  Optional<Refusal> users(Consumer<Row<ForeignUser>> reader);

  /** Likewise. */
  Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader);
}
