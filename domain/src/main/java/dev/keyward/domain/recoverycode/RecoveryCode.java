package dev.keyward.domain.recoverycode;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Base32;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.text.Normalizer;
import java.util.Locale;

/** 80 random bits, written as four groups of four characters. */
public record RecoveryCode(String characters) {
  public static final int PER_ACCOUNT = 10;
  public static final int RANDOM_BYTES = 10;

  public static RecoveryCode of(Bytes random) {
    return new RecoveryCode(Base32.encode(random));
  }

  /** Forgives case, separators, and the digits that look like the alphabet's letters. */
  public static RecoveryCode typed(String text) {
    String upper = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    return new RecoveryCode(
        upper.replaceAll("[^A-Z0-9]", "").replace('0', 'O').replace('1', 'I').replace('8', 'B'));
  }

  public String text() {
    return characters.replaceAll("(.{4})(?=.)", "$1-");
  }

  /** Keyed, so that a copy of the database is no help in guessing codes. */
  public Bytes digest(ServerSecret secret, AccountId owner) {
    return secret
        .macKey(ServerSecret.RECOVERY_CODES)
        .tag(Bytes.utf8(owner.toString()), Bytes.utf8(characters));
  }

  @Override
  public String toString() {
    return "RecoveryCode[hidden]";
  }
}
