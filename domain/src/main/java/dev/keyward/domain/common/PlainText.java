package dev.keyward.domain.common;

/** Makes text from outside fit to store and show. */
public final class PlainText {
  private PlainText() {}

  /** One line of at most so many characters, with "?" for each that is not text. */
  public static String clip(String text, int maxLength) {
    if (text.length() <= maxLength && isPrintableAscii(text)) {
      return text;
    }
    StringBuilder clipped = new StringBuilder();
    text.codePoints()
        .limit(maxLength)
        .map(c -> isText(c) ? c : '?')
        .forEach(clipped::appendCodePoint);
    return clipped.toString();
  }

  private static boolean isText(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
