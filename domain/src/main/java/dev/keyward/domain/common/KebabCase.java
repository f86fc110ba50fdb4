package dev.keyward.domain.common;

import java.util.Locale;

/** How a constant is spelled in message keys and logs: WRONG_ORIGIN is wrong-origin. */
public final class KebabCase {
  private KebabCase() {}

  public static String of(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
