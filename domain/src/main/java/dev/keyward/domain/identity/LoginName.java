package dev.keyward.domain.identity;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed to log in at the site that they were imported from. Unlike a {@link UserName}
 * it may hold nearly anything, so no app is ever told it. Two are equal in any case.
 */
public final class LoginName {
  private static final int MAX_LENGTH = 256;
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private final String text;
  private final Bytes key;

  private LoginName(String text) {
    this.text = text;
    StringBuilder folded = new StringBuilder();
    // Letter by letter, so that neither a language nor a letter's place changes the result.
    text.codePoints()
        .map(Character::toUpperCase)
        .map(Character::toLowerCase)
        .forEach(folded::appendCodePoint);
    this.key = Bytes.utf8(folded.toString()).sha256();
  }

  /** Empty if it is blank, too long, or cannot be typed. */
  public static Optional<LoginName> parse(String typed) {
    return Optional.of(typed.strip())
        .filter(text -> text.length() <= 2 * MAX_LENGTH)
        .map(text -> Normalizer.normalize(text, Normalizer.Form.NFC))
        .filter(
            text ->
                !text.isEmpty() && text.length() <= MAX_LENGTH && !UNPRINTABLE.matcher(text).find())
        .map(LoginName::new);
  }

  public String text() {
    return text;
  }

  /** What lookups compare: 32 bytes, the same in any case. */
  public Bytes key() {
    return key;
  }

  public boolean spells(EmailAddress address) {
    return EmailAddress.parse(text).ifAccepted().filter(address::equals).isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LoginName that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
