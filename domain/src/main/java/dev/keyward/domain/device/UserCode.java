package dev.keyward.domain.device;

import dev.keyward.domain.common.Bytes;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/**
 * What a person types to name a device's request: eight consonants, about 34 bits (RFC 8628, 6.1).
 */
public record UserCode(String letters) {
  public static final int RANDOM_BYTES = 16;
  private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";
  private static final int LENGTH = 8;

  public static UserCode of(Bytes random) {
    ByteBuffer draws = ByteBuffer.wrap(random.toArray());
    StringBuilder letters = new StringBuilder();
    while (letters.length() < LENGTH) {
      letters.append(ALPHABET.charAt(draws.getChar() % ALPHABET.length()));
    }
    return new UserCode(letters.toString());
  }

  /** Forgives case, width and separators. */
  public static Optional<UserCode> parse(String typed) {
    String letters =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]", "");
    return letters.length() == LENGTH ? Optional.of(new UserCode(letters)) : Optional.empty();
  }

  public String text() {
    return letters.substring(0, LENGTH / 2) + "-" + letters.substring(LENGTH / 2);
  }
}
