package dev.keyward.domain.passkey;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import java.util.regex.Pattern;

/** What the owner calls a passkey: one line of up to 200 characters, in any script. */
public record PasskeyName(String text) {
  public static final int MAX_LENGTH = 200;

  private static final Pattern VISIBLE = Pattern.compile("[^\\s\\p{Z}\\p{Cf}]");
  private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

  /** Cleans rather than refuses: stored names must load, and nobody can see what was pasted in. */
  public PasskeyName {
    text = PlainText.inReadingOrder(text);
  }

  public static Outcome<PasskeyName> parse(String typed) {
    return Outcome.of(
        steps -> {
          String text = PlainText.inReadingOrder(typed).strip();
          steps.require(VISIBLE.matcher(text).find(), PasskeyRefusal.NAME_MISSING);
          steps.require(
              text.codePointCount(0, text.length()) <= MAX_LENGTH, PasskeyRefusal.NAME_TOO_LONG);
          steps.require(!NOT_TEXT.matcher(text).find(), PasskeyRefusal.NAME_INVALID);
          return new PasskeyName(text);
        });
  }
}
