package dev.keyward.domain.forwardauth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a request's path, but only where no proxy or app could read another place into it. */
final class RequestPath {
  /** An encoded dot or slash is a step to some servers and a letter to others. */
  private static final Pattern DOUBTFUL_ESCAPE = Pattern.compile("(?i)%(2e|2f|(?![0-9a-f]{2}))");

  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  private static final Pattern SEGMENT =
      Pattern.compile("[\\p{L}\\p{M}\\p{Nd} ._~!$&'()*+,=:@\\[\\]|-]+");

  /** Dot segments, and what becomes one where servers trim names. */
  private static final Pattern TRIMMED = Pattern.compile("\\.\\..*| .*|.*[. ]|[.+ \\p{M}]+");

  /** Two dots with no word between them, an escape that is left over, and what is not text. */
  private static final Pattern MAY_CLIMB =
      Pattern.compile("(?i)[.\\u3002][^a-z0-9.\\u3002]*+[.\\u3002]|%[0-9a-fu%]|[\\p{Cc}\\uFFFD]");

  private RequestPath() {}

  static String asSent(AppUrl url) {
    return url.target().split("\\?", 2)[0];
  }

  /** The decoded path; empty when it is ambiguous. */
  static Optional<String> decode(String sent) {
    if (!sent.startsWith("/") || sent.contains("//") || DOUBTFUL_ESCAPE.matcher(sent).find()) {
      return Optional.empty();
    }
    String path = unescape(sent);
    return Arrays.stream(path.split("/", -1)).allMatch(RequestPath::isPlain)
        ? Optional.of(path)
        : Optional.empty();
  }

  /**
   * The plain folders with which an ambiguous path begins, and below which it stays however the
   * rest is read. Just "/" if the rest might lead upward.
   */
  static String sureStart(String sent) {
    StringBuilder start = new StringBuilder("/");
    if (sent.startsWith("/") && !MAY_CLIMB.matcher(fold(unescape(sent))).find()) {
      String[] segments = sent.split("/", -1);
      Arrays.stream(segments, 1, segments.length - 1)
          .map(folder -> decode("/" + folder + "/"))
          .takeWhile(Optional::isPresent)
          .forEach(folder -> start.append(folder.orElseThrow().substring(1)));
    }
    return start.toString();
  }

  /** Without what some servers ignore: case, accents and the width of letters. */
  static String fold(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /** Bytes that are not UTF-8 become the replacement character, which no plain segment has. */
  private static String unescape(String sent) {
    String bytes =
        ESCAPE
            .matcher(sent)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  private static boolean isPlain(String segment) {
    return segment.isEmpty()
        || (SEGMENT.matcher(segment).matches() && !TRIMMED.matcher(segment).matches());
  }
}
