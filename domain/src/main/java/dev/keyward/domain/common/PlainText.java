package dev.keyward.domain.common;

import java.util.regex.Pattern;

/** Makes text from outside fit to store and show. */
public final class PlainText {
  /** Embeddings, overrides, isolates and their deprecated kin: they act on the text after them. */
  private static final Pattern REORDERING = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u206F]");

  /** Each acts as one invisible letter, which right-to-left text needs to place its punctuation. */
  private static final Pattern DIRECTION_MARKS = Pattern.compile("[\\u061C\\u200E\\u200F]");

  private PlainText() {}

  /**
   * One line of at most so many characters, {@linkplain #inReadingOrder in reading order}, with "?"
   * for each that is not text.
   */
  public static String clip(String text, int maxLength) {
    if (text.length() <= maxLength && isPrintableAscii(text)) {
      return text;
    }
    StringBuilder clipped = new StringBuilder();
    inReadingOrder(text)
        .codePoints()
        .limit(maxLength)
        .map(c -> isText(c) ? c : '?')
        .forEach(clipped::appendCodePoint);
    return clipped.toString();
  }

  /**
   * Without the invisible controls that make text show in another order than it is read. Joiners
   * stay, and so do direction marks among right-to-left letters.
   */
  public static String inReadingOrder(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    String ordered = REORDERING.matcher(text).replaceAll("");
    return ordered.codePoints().anyMatch(PlainText::isRightToLeftLetter)
        ? ordered
        : DIRECTION_MARKS.matcher(ordered).replaceAll("");
  }

  private static boolean isRightToLeftLetter(int character) {
    byte direction = Character.getDirectionality(character);
    return Character.isLetter(character)
        && (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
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
