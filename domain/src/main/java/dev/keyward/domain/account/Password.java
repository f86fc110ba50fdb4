package dev.keyward.domain.account;

import dev.keyward.domain.common.Outcome;
import java.text.Normalizer;

/**
 * A password as typed. A new one needs length, not kinds of characters (NIST SP 800-63B-4, 3.1.1).
 */
public record Password(String typed) {
  public static final int MIN_LENGTH = 15;
  public static final int MAX_LENGTH = 256;

  /** A new password for the owner of an address, typed twice. Its strength is judged apart. */
  public static Outcome<Password> choose(String typed, String repeated, EmailAddress owner) {
    return Outcome.of(
        steps -> {
          Password password = new Password(typed);
          String text = password.normalized();
          int length = text.codePointCount(0, text.length());
          steps.require(length > 0, AccountRefusal.PASSWORD_MISSING);
          steps.require(length >= MIN_LENGTH, AccountRefusal.PASSWORD_TOO_SHORT);
          steps.require(length <= MAX_LENGTH, AccountRefusal.PASSWORD_TOO_LONG);
          steps.require(!text.equalsIgnoreCase(owner.text()), AccountRefusal.PASSWORD_GUESSABLE);
          steps.require(
              text.equals(new Password(repeated).normalized()), AccountRefusal.PASSWORDS_DIFFER);
          return password;
        });
  }

  /** The same on every keyboard, whether it sends an accent with its letter or after it. */
  public String normalized() {
    return Normalizer.normalize(typed, Normalizer.Form.NFC);
  }

  @Override
  public String toString() {
    return "Password[hidden]";
  }
}
