package dev.keyward.domain.account;

import java.net.IDN;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spells international domain names in ASCII, the way browsers and registries do. */
public final class DomainName {
  private static final Pattern ASCII_LABEL = Pattern.compile("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?");
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{M}\\p{N}-]{1,63}");

  private DomainName() {}

  /** Empty when the text is not a domain name. */
  public static Optional<String> toAscii(String name) {
    if (isTidyAscii(name)) {
      return Optional.of(name);
    }
    List<String> labels = new ArrayList<>();
    for (String label : tidy(name).split("\\.", -1)) {
      Optional<String> ascii = labelToAscii(label).filter(ASCII_LABEL.asMatchPredicate());
      if (ascii.isEmpty()) {
        return Optional.empty();
      }
      labels.add(ascii.get());
    }
    return Optional.of(String.join(".", labels));
  }

  /** Nearly every name: one that IDNA leaves as it is. */
  private static boolean isTidyAscii(String name) {
    return Arrays.stream(name.split("\\.", -1)).allMatch(ASCII_LABEL.asMatchPredicate());
  }

  /** Lower case, plain dots and no final dot. */
  static String tidy(String name) {
    // Letter by letter, since String.toLowerCase would turn a last capital sigma into a final one.
    StringBuilder lower = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFKC)
        .codePoints()
        .forEach(letter -> lower.append(Character.toString(letter).toLowerCase(Locale.ROOT)));
    String dotted = lower.toString().replace('。', '.');
    return dotted.endsWith(".") ? dotted.substring(0, dotted.length() - 1) : dotted;
  }

  private static Optional<String> labelToAscii(String label) {
    if (!LABEL.matcher(label).matches()) {
      return Optional.empty();
    }
    // The JDK follows IDNA2003, which would deliver mail for faß.de to fass.de, another owner.
    if (label.contains("ß") || label.contains("ς")) {
      return Optional.of("xn--" + Punycode.encode(label));
    }
    try {
      return Optional.of(IDN.toASCII(label, IDN.ALLOW_UNASSIGNED | IDN.USE_STD3_ASCII_RULES));
    } catch (IllegalArgumentException notALabel) {
      return Optional.empty();
    }
  }
}
