package dev.keyward.adapter.web.language;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the Accept-Language header. What is malformed in it is passed over. */
final class AcceptLanguage {
  private static final int MOST_ENTRIES = 20;
  private static final Pattern ENTRY =
      Pattern.compile(
          "([A-Za-z0-9_-]{2,35})\\s*(?:;\\s*[qQ]\\s*=\\s*(0(?:\\.[0-9]{0,9})?|1(?:\\.0{0,9})?))?");

  private AcceptLanguage() {}

  /** The most wanted first, and without those that are refused by q=0. */
  static Stream<String> tags(String header) {
    return Stream.of(header.split(",", MOST_ENTRIES + 1))
        .map(entry -> ENTRY.matcher(entry.strip()))
        .filter(Matcher::matches)
        .filter(entry -> weight(entry) > 0)
        .sorted(Comparator.comparingDouble(AcceptLanguage::weight).reversed())
        .map(entry -> entry.group(1));
  }

  private static double weight(Matcher entry) {
    return entry.group(2) == null ? 1 : Double.parseDouble(entry.group(2));
  }
}
