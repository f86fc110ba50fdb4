package dev.keyward.adapter.web.forwardauth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;

/** Percent-encodes all but printable ASCII. */
final class HeaderText {
  private HeaderText() {}

  /** Its escapes stay as they are. */
  static String ofTarget(String target) {
    return escape(target, ISO_8859_1, " ");
  }

  static String ofWord(String word) {
    return escape(word, UTF_8, " %");
  }

  /** Spaces stay, since many apps show a name without decoding it. */
  static String ofName(String name) {
    return escape(name, UTF_8, "%");
  }

  private static String escape(String text, Charset charset, String also) {
    StringBuilder escaped = new StringBuilder();
    for (byte unit : text.getBytes(charset)) {
      boolean plain = unit >= ' ' && unit <= '~' && also.indexOf(unit) < 0;
      if (plain) {
        escaped.append((char) unit);
      } else {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return escaped.toString();
  }
}
