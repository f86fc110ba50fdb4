package dev.keyward.domain.account;

import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What an authenticator knows an account by: 1 to 64 opaque bytes. */
public record UserHandle(Bytes bytes) {
  public static final int MAX_LENGTH = 64;
  public static final int NEW_LENGTH = 32;

  public UserHandle {
    if (!fits(bytes)) {
      throw new IllegalArgumentException("A user handle has 1 to " + MAX_LENGTH + " bytes");
    }
  }

  public static boolean fits(Bytes bytes) {
    return bytes.length() >= 1 && bytes.length() <= MAX_LENGTH;
  }

  /** Whether a passkey that carries the other handle belongs to the account with this one. */
  public boolean answersTo(UserHandle other) {
    return equals(other) || otherSpellings().contains(other);
  }

  /**
   * If it is a GUID as text, that GUID in lower case and in capitals. A database may show an id in
   * another case than the one that its passkeys were given.
   */
  public List<UserHandle> otherSpellings() {
    return AccountId.parse(bytes.toUtf8()).map(AccountId::toString).stream()
        .flatMap(lower -> Stream.of(lower, lower.toUpperCase(Locale.ROOT)))
        .map(text -> new UserHandle(Bytes.utf8(text)))
        .filter(other -> !equals(other))
        .distinct()
        .toList();
  }
}
