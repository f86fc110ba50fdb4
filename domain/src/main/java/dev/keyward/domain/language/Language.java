package dev.keyward.domain.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language by its BCP 47 tag, such as {@code de} or {@code pt-BR}. */
public record Language(String tag) {
  private static final Pattern TAG =
      Pattern.compile("[A-Za-z]{2,3}(-[A-Za-z]{4})?(-([A-Za-z]{2}|[0-9]{3}))?");
  private static final Set<String> RIGHT_TO_LEFT =
      Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");

  public static final Language ENGLISH = new Language("en");

  public Language {
    if (!TAG.matcher(tag).matches()) {
      throw new IllegalArgumentException("Not a language tag");
    }
  }

  /** Takes any case, and an underscore for a hyphen. Drops what follows the region. */
  public static Optional<Language> parse(String text) {
    String tag = Locale.forLanguageTag(text.strip().replace('_', '-')).toLanguageTag();
    Matcher start = TAG.matcher(tag);
    for (int end = tag.length(); end > 0; end = tag.lastIndexOf('-', end - 1)) {
      if (start.region(0, end).matches()) {
        return Optional.of(new Language(start.group()))
            .filter(found -> !found.base().equals("und"));
      }
    }
    return Optional.empty();
  }

  /** {@code pt} for {@code pt-BR}. */
  public String base() {
    return tag.split("-", 2)[0];
  }

  /** Itself, then ever less of its tag. */
  public List<Language> withParents() {
    List<Language> all = new ArrayList<>();
    for (int end = tag.length(); end > 0; end = tag.lastIndexOf('-', end - 1)) {
      all.add(new Language(tag.substring(0, end)));
    }
    return all;
  }

  public boolean isEnglish() {
    return base().equals(ENGLISH.tag);
  }

  public boolean isRightToLeft() {
    return RIGHT_TO_LEFT.contains(base());
  }

  /** The value of HTML's {@code dir}. */
  public String direction() {
    return isRightToLeft() ? "rtl" : "ltr";
  }

  /** Keeps a name or an address from reordering the right-to-left sentence around it. */
  public String isolate(String value) {
    return isRightToLeft() ? "\u2068" + value + "\u2069" : value;
  }
}
