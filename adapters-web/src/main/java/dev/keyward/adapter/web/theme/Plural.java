package dev.keyward.adapter.web.theme;

import dev.keyward.domain.language.Language;

/** The forms of a counted text, and CLDR's rules for choosing one for a whole number. */
enum Plural {
  ZERO,
  ONE,
  TWO,
  FEW,
  MANY,
  OTHER;

  /** A language that is not named here counts as English does. */
  static Plural of(Language language, long count) {
    long units = count % 10;
    long tens = count % 100;
    boolean slavicFew = units >= 2 && units <= 4 && (tens < 12 || tens > 14);
    Plural millionsOrOther = count != 0 && count % 1_000_000 == 0 ? MANY : OTHER;
    return switch (language.base()) {
      case "id", "ja", "ko", "ms", "th", "vi", "zh" -> OTHER;
      case "fr", "pt" ->
          count == 1 || (count == 0 && !language.tag().equals("pt-PT")) ? ONE : millionsOrOther;
      case "ca", "es", "it" -> count == 1 ? ONE : millionsOrOther;
      case "pl" -> count == 1 ? ONE : slavicFew ? FEW : MANY;
      case "be", "ru", "uk" -> units == 1 && tens != 11 ? ONE : slavicFew ? FEW : MANY;
      case "cs", "sk" -> count == 1 ? ONE : count >= 2 && count <= 4 ? FEW : OTHER;
      case "ar" -> arabic(count, tens);
      default -> count == 1 ? ONE : OTHER;
    };
  }

  private static Plural arabic(long count, long tens) {
    if (count <= 2) {
      return count == 2 ? TWO : count == 1 ? ONE : ZERO;
    }
    return tens >= 11 ? MANY : tens >= 3 ? FEW : OTHER;
  }

  String keyOf(String counted) {
    return Messages.key(counted, this);
  }

  /** The key without its last word, if that names a form. */
  static String stemOf(String key) {
    return key.replaceFirst("\\.(zero|one|two|few|many|other)$", "");
  }
}
