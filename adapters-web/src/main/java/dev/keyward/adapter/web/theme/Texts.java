package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.Reason;
import dev.keyward.domain.language.Language;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts as the readers of one language get them. */
public final class Texts {
  /** The attribute of a request that holds its texts, once they are settled. */
  public static final String ATTRIBUTE = Texts.class.getName();

  /** The variable of a view's model that holds its texts. */
  public static final String VARIABLE = "pageTexts";

  static final String LANGUAGE_KEY = "page.language";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  /** Files in one language, each overriding those after it. */
  record Source(Language language, List<Function<String, Optional<String>>> files) {
    /** Within a file, a plain key stands for all of a counted text's forms. */
    Optional<String> find(String key, Plural form) {
      for (Function<String, Optional<String>> file : files) {
        Optional<String> text = file.apply(key).or(() -> file.apply(form.keyOf(key)));
        if (text.isPresent()) {
          return text;
        }
      }
      return form == Plural.OTHER ? Optional.empty() : find(key, Plural.OTHER);
    }
  }

  private final Language language;
  private final List<Source> sources;

  Texts(Language language, List<Source> sources) {
    this.language = language;
    this.sources = sources;
  }

  public Language language() {
    return language;
  }

  /**
   * Fills {0}, {1} and so on in one pass, so that an argument stays plain text. A number as {0}
   * picks the form.
   */
  public String text(String key, Object... arguments) {
    Optional<Long> count =
        arguments.length > 0 && arguments[0] instanceof Number number
            ? Optional.of(number.longValue())
            : Optional.empty();
    String text =
        find(key, count)
            .orElseThrow(() -> new IllegalStateException("No message has the key " + key));
    return arguments.length == 0
        ? text
        : PLACEHOLDER
            .matcher(text)
            .replaceAll(
                placeholder -> {
                  int index = Integer.parseInt(placeholder.group(1));
                  return index < arguments.length
                      ? Matcher.quoteReplacement(shown(arguments[index]))
                      : "";
                });
  }

  public String text(Reason reason) {
    Reason shown = reason.shownAs();
    return text(shown.feature() + ".refusal." + shown.code());
  }

  public Optional<String> find(String key) {
    return find(key, Optional.empty());
  }

  private Optional<String> find(String key, Optional<Long> count) {
    if (key.equals(LANGUAGE_KEY)) {
      return Optional.of(language.tag());
    }
    return sources.stream()
        .flatMap(
            source ->
                source
                    .find(
                        key,
                        count
                            .map(number -> Plural.of(source.language(), number))
                            .orElse(Plural.OTHER))
                    .stream())
        .findFirst();
  }

  /** English numbers stay bare, since commands print them for programs too. */
  private String shown(Object argument) {
    return argument instanceof Number && !language.isEnglish()
        ? NumberFormat.getInstance(locale()).format(argument)
        : language.isolate(String.valueOf(argument));
  }

  /** With the digits that codes and addresses are written in. */
  private Locale locale() {
    return Locale.forLanguageTag(language.tag() + "-u-nu-latn");
  }
}
