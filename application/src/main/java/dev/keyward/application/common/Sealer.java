package dev.keyward.application.common;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;

/** Authenticated encryption for secrets that must be read back. */
@Port
public interface Sealer {
  /** The context says what the secret is and whose; it is needed again to open it. */
  Bytes seal(Bytes secret, String context);

  /** Empty when the bytes were changed, or sealed under another key or context. */
  Optional<Bytes> open(Bytes sealed, String context);
}
