package dev.keyward.domain.client;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;

/** An app's secret that another system made, and that need not have the form of a token. */
public final class ImportedSecret {
  private static final int MIN_LENGTH = 24;
  private static final int MIN_KINDS_OF_CHARACTER = 10;

  private ImportedSecret() {}

  /**
   * Empty when it does not look random enough for a fast hash. The prefix makes the input longer
   * than a token, so neither kind of secret passes for the other.
   */
  public static Optional<Bytes> digestOf(String secret) {
    return secret.length() >= MIN_LENGTH
            && secret.chars().distinct().count() >= MIN_KINDS_OF_CHARACTER
        ? Optional.of(Bytes.utf8("imported secret " + secret).sha256())
        : Optional.empty();
  }
}
