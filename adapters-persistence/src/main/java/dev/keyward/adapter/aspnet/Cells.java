package dev.keyward.adapter.aspnet;

import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.movein.MoveInRefusal;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of one row by column name, in whichever spelling a tool chose. */
record Cells(List<String> canonicalNames, List<String> values) {
  /** As databases write them, and spreadsheets in their languages. */
  private static final Set<String> TRUE =
      Set.of(
          "1 true t yes y wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz doğru истина ja oui sí sì sim"
              .split(" "));

  private static final Set<String> FALSE =
      Set.of(
          "0 false f no n falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanliş yanlış ложь nein non nee nej não"
              .split(" "));

  private static final Pattern WITH_DECIMALS = Pattern.compile("[01][.,]0+");
  private static final Pattern ROUNDED =
      Pattern.compile("[0-9]+[.,]0+|[0-9]([.,][0-9]+)?[Ee]\\+[0-9]+|[0-9]{1,3}([.,\\h][0-9]{3})+");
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

  <T> Outcome<T> parsedBy(Function<Cells, T> parser) {
    try {
      return Outcome.accepted(parser.apply(this));
    } catch (BadInput bad) {
      return new Outcome.Refused<>(bad.refusal);
    }
  }

  /** Also empty if there is no such column. */
  Optional<String> optional(String column) {
    int at = canonicalNames.indexOf(canonical(column));
    return Optional.of(at < 0 ? "" : unpadded(values.get(at)))
        .filter(text -> !text.isEmpty() && !text.equalsIgnoreCase("NULL") && !text.equals("\\N"));
  }

  String text(String column) {
    return optional(column).orElseThrow(() -> new BadInput(MoveInRefusal.VALUE_MISSING, column));
  }

  boolean flag(String column) {
    String text = text(column).toLowerCase(Locale.ROOT);
    String word = WITH_DECIMALS.matcher(text).matches() ? text.substring(0, 1) : text;
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw bad(MoveInRefusal.NOT_BOOLEAN, column);
    }
    return TRUE.contains(word);
  }

  /** An id, unless a spreadsheet has taken it for a number. */
  String id(String column) {
    String text = text(column);
    if (ROUNDED.matcher(text).matches()) {
      throw bad(MoveInRefusal.NUMBER_ROUNDED, column);
    }
    return text;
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
    Bytes id = Bytes.utf8(id(column));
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
