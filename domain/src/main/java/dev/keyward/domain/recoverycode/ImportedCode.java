package dev.keyward.domain.recoverycode;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/**
 * A recovery code from another system. It is short, and was only a second factor there, so its
 * digest never matches that of a {@link RecoveryCode}, which opens an account alone.
 */
public record ImportedCode(String characters) {
  private static final int MIN_LENGTH = 8;
  private static final int MAX_LENGTH = 64;

  /**
   * Forgives case and separators, but no look-alikes: ASP.NET's alphabet has both 8 and B. Empty
   * for what is too short or too long to be a code.
   */
  public static Optional<ImportedCode> parse(String text) {
    String characters =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]", "");
    return characters.length() >= MIN_LENGTH && characters.length() <= MAX_LENGTH
        ? Optional.of(new ImportedCode(characters))
        : Optional.empty();
  }

  public Bytes digest(ServerSecret secret, AccountId owner) {
    return secret
        .macKey(ServerSecret.RECOVERY_CODES)
        .tag(Bytes.utf8(owner.toString()), Bytes.utf8("imported " + characters));
  }

  @Override
  public String toString() {
    return "ImportedCode[hidden]";
  }
}
