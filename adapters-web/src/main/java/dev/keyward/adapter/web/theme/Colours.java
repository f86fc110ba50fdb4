package dev.keyward.adapter.web.theme;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a colour variable from a stylesheet, for mail, which cannot load one. */
final class Colours {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
  private static final Pattern ROOT = Pattern.compile("(?s)(.*[\\s,;])?(:root|html|body)\\s*");
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?i)#([0-9a-f]{3}|[0-9a-f]{6})|(rgb|hsl)a?\\([0-9.,%/ ]+\\)"
              + "|(?!inherit|initial|unset|revert|currentcolor|transparent|accentcolor)[a-z]{3,20}");

  private Colours() {}

  /** The value for the whole page, outside any media query, if it is a plain colour. */
  static Optional<String> find(String stylesheet, String variable) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(variable) + "\\s*:([^;!]*)")
        .matcher(rootRules(COMMENT.matcher(stylesheet).replaceAll("")))
        .results()
        .map(declaration -> declaration.group(1).strip())
        .reduce((earlier, later) -> later)
        .filter(PLAIN.asMatchPredicate());
  }

  private static String rootRules(String css) {
    StringBuilder rules = new StringBuilder();
    int depth = 0;
    int selectorStart = 0;
    boolean inRoot = false;
    for (int at = 0; at < css.length(); at++) {
      char next = css.charAt(at);
      if (next == '{' && depth++ == 0) {
        inRoot = ROOT.matcher(css).region(selectorStart, at).matches();
      } else if (next == '}') {
        depth = Math.max(depth - 1, 0);
        selectorStart = at + 1;
        rules.append(';');
      } else if (depth == 1 && inRoot) {
        rules.append(next);
      }
    }
    return rules.toString();
  }
}
