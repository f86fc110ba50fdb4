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

  private static final Pattern ESCAPE = Pattern.compile("%(..)");

  private static final Pattern SEGMENT =
      Pattern.compile("[\\p{L}\\p{M}\\p{Nd} ._~!$&'()*+,=:@\\[\\]|-]+");

  /** Dot segments, and what becomes one where servers trim names. */
  private static final Pattern TRIMMED = Pattern.compile("\\.\\..*| .*|.*[. ]|[.+ \\p{M}]+");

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
