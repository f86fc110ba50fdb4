package dev.keyward.domain.identity;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import java.util.regex.Pattern;

/** What a person is called: one line in any script. Anyone may choose any, so it proves nothing. */
public record DisplayName(String text) {
  private static final int MAX_LENGTH = 100;
  private static final Pattern VISIBLE = Pattern.compile("[^\\s\\p{Z}\\p{Cf}]");

  public static Outcome<DisplayName> parse(String typed) {
    String text = PlainText.inReadingOrder(typed).strip();
    return VISIBLE.matcher(text).find() && text.equals(PlainText.clip(text, MAX_LENGTH))
        ? Outcome.accepted(new DisplayName(text))
        : Outcome.refused(IdentityRefusal.NAME_INVALID);
  }

  /** The part before the @, without a tag after a plus sign. */
  static DisplayName defaultFor(EmailAddress email) {
    String local = email.text().substring(0, email.text().lastIndexOf('@'));
    return new DisplayName(PlainText.clip(local.replaceFirst("(?<=.)\\+.*", ""), MAX_LENGTH));
  }
}
