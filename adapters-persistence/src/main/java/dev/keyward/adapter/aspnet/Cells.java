package dev.keyward.adapter.aspnet;

import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.movein.MoveInRefusal;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of one row by column name, in whichever spelling a tool chose. */
record Cells(UnaryOperator<String> byCanonicalName) {
  private static final Pattern HEX = Pattern.compile("(?i)(?:0x|\\\\{1,2}x|x')?([0-9a-f]*)'?");

  /** So that Email_Confirmed, "emailconfirmed" and [EmailConfirmed] are one column. */
  static String canonical(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (int at = 0; at < name.length(); at++) {
      if (Character.isLetterOrDigit(name.charAt(at))) {
        kept.append(Character.toLowerCase(name.charAt(at)));
      }
    }
    return kept.toString();
  }

  /** Spreadsheets also pad with the no-break space, which {@link String#strip} keeps. */
  static String unpadded(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  Optional<String> optional(String column) {
    return Optional.of(unpadded(byCanonicalName.apply(canonical(column))))
        .filter(text -> !text.isEmpty() && !text.equalsIgnoreCase("NULL") && !text.equals("\\N"));
  }

  String text(String column) {
    return optional(column).orElseThrow(() -> new BadInput(MoveInRefusal.VALUE_MISSING, column));
  }

  boolean flag(String column) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "1", "true", "t", "yes", "y" -> true;
      case "0", "false", "f", "no", "n" -> false;
      default -> throw bad(MoveInRefusal.NOT_BOOLEAN, column);
    };
  }

  /** Hex wins over base64: 16 random bytes in base64 look like hex once in ten billion times. */
  Bytes bytes(String column) {
    String text = text(column);
    Matcher hex = HEX.matcher(text);
    Optional<Bytes> bytes =
        hex.matches()
            ? Optional.of(hex.group(1))
                .filter(digits -> !digits.isEmpty() && digits.length() % 2 == 0)
                .map(digits -> Bytes.of(HexFormat.of().parseHex(digits)))
            : Bytes.fromAnyBase64(text.replace("\n", ""));
    return bytes.orElseThrow(() -> bad(MoveInRefusal.NOT_BYTES, column));
  }

  UserHandle handle(String column) {
    Bytes id = Bytes.utf8(text(column));
    if (!UserHandle.fits(id)) {
      throw bad(MoveInRefusal.ID_TOO_LONG, column);
    }
    return new UserHandle(id);
  }

  /** Each moment that the text could mean: two for a date such as 01/02/2030. */
  List<Instant> moments(String column) {
    List<Instant> readings = Dates.readings(text(column));
    if (readings.isEmpty()) {
      throw bad(MoveInRefusal.NOT_DATE, column);
    }
    return readings;
  }

  /** Never for a column that holds a secret, since it quotes the value. */
  BadInput bad(Reason reason, String column) {
    return new BadInput(
        reason, column + " is \"" + PlainText.clip(optional(column).orElse(""), 60) + "\"");
  }
}
