package dev.keyward.application.secret;

import dev.keyward.application.common.Sealer;
import dev.keyward.domain.common.Bytes;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Seals under the secret in force. A stored record also opens under a former one, so that none is
 * lost when a rotation is cut off or a node has not heard of it yet.
 */
public final class Vault {
  private final Sealer sealer;
  private final Secrets secrets;

  public Vault(Sealer sealer, Secrets secrets) {
    this.sealer = sealer;
    this.secrets = secrets;
  }

  public Bytes seal(Bytes secret, String context) {
    return sealer.seal(secret, context);
  }

  /** For what a browser brings, which anyone with a former secret could have made. */
  public Optional<Bytes> openPresented(Bytes sealed, String context) {
    return sealer.open(sealed, context);
  }

  public Optional<Bytes> openStored(Bytes sealed, String context) {
    return openUnderAny(sealed, context)
        .or(
            () -> {
              // The secret may have changed within the last second.
              secrets.check();
              return openUnderAny(sealed, context);
            });
  }

  /** The same bytes if they are under the secret in force, and empty if they open under none. */
  public Optional<Bytes> renew(Bytes sealed, String context) {
    return sealer.open(sealed, context).isPresent()
        ? Optional.of(sealed)
        : openUnderAny(sealed, context).map(secret -> seal(secret, context));
  }

  private Optional<Bytes> openUnderAny(Bytes sealed, String context) {
    return Stream.concat(Stream.of(sealer), secrets.formerSealers())
        .flatMap(candidate -> candidate.open(sealed, context).stream())
        .findFirst();
  }
}
