package dev.keyward.adapter.strength;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What makes a password longer but no harder to guess: stretches that are copied from earlier in
 * it, from its context or from a run of keys. zxcvbn scores any four pieces as strong, even these.
 */
final class Padding {
  /** Shorter stretches come up again by chance. */
  private static final int SHORTEST_COPY = 4;

  private static final Pattern HELD_KEY = Pattern.compile("(?s)(.)\\1{2,}");

  /** zxcvbn misses runs that jump to the next row or column, and those on other layouts. */
  private static final String RUNS =
      Stream.of(
              "1234567890",
              "!@#$%^&*()_+",
              "abcdefghijklmnopqrstuvwxyz",
              "qwertyuiopasdfghjklzxcvbnm",
              "qwertzuiopasdfghjklyxcvbnm",
              "azertyuiopqsdfghjklmwxcvbn",
              "йцукенгшщзхъфывапролджэячсмитьбю",
              "1q2w3e4r5t6y7u8i9o0p",
              "1qaz2wsx3edc4rfv5tgb6yhn")
          .flatMap(run -> Stream.of(run, new StringBuilder(run).reverse().toString()))
          .map(run -> run.repeat(2))
          .collect(Collectors.joining("\n"));

  private Padding() {}

  static String strip(String password, List<String> context) {
    String text = HELD_KEY.matcher(password).replaceAll("$1");
    String known = RUNS + "\n" + String.join("\n", context) + "\n";
    int[] all = (known + text).codePoints().toArray();
    StringBuilder kept = new StringBuilder();
    int at = known.codePointCount(0, known.length());
    while (at < all.length) {
      int copied = longestCopy(all, at);
      if (copied >= SHORTEST_COPY) {
        at += copied;
      } else {
        kept.appendCodePoint(all[at++]);
      }
    }
    return kept.toString();
  }

  /** A copy may overlap its source, which is how a repeat goes in one piece. */
  private static int longestCopy(int[] text, int at) {
    int longest = 0;
    for (int source = 0; source < at; source++) {
      int length = 0;
      while (at + length < text.length
          && Character.toLowerCase(text[source + length])
              == Character.toLowerCase(text[at + length])) {
        length++;
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }
}
