package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.language.Language;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A theme's messages.properties, and its files for single languages. */
final class ThemeMessages {
  static final String MAIN = "messages.properties";
  static final String SITE_NAME = "site.name";
  static final String OFFERED = "site.languages";
  static final String OWN_NAME = "language.name";

  private static final Pattern FILE =
      Pattern.compile("messages_([A-Za-z]{2,3}(?:[_-][A-Za-z0-9]{2,4}){0,2})\\.properties");

  private final Map<String, String> main;
  private final Map<Language, Map<String, String>> byLanguage =
      new TreeMap<>(Comparator.comparing(Language::tag));

  ThemeMessages(Map<String, Bytes> files) {
    main = read(MAIN, files.getOrDefault(MAIN, Bytes.EMPTY));
    files.forEach(
        (name, content) ->
            languageOf(name)
                .ifPresent(
                    language -> {
                      if (byLanguage.put(language, read(name, content)) != null) {
                        throw new IllegalArgumentException(
                            "two files hold the language "
                                + language.tag()
                                + ". Merge "
                                + name
                                + " with the other.");
                      }
                    }));
  }

  static Optional<Language> languageOf(String fileName) {
    return Optional.of(FILE.matcher(fileName))
        .filter(Matcher::matches)
        .flatMap(name -> Language.parse(name.group(1)));
  }

  private static Map<String, String> read(String name, Bytes content) {
    Properties file = new Properties();
    try {
      file.load(new StringReader(content.toUtf8()));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          name
              + " has a broken \\u escape. Write the character itself, and double any other backslash.",
          e);
    }
    return file.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, key -> ThemeText.unquoted(file.getProperty(key))));
  }

  Optional<String> main(String key) {
    return filled(main, key);
  }

  Optional<String> in(Language language, String key) {
    return filled(byLanguage.getOrDefault(language, Map.of()), key);
  }

  private static Optional<String> filled(Map<String, String> file, String key) {
    return Optional.ofNullable(file.get(key)).filter(text -> !text.isEmpty());
  }

  /** The language that the main file is written in. */
  Language home() {
    return main(Texts.LANGUAGE_KEY).flatMap(Language::parse).orElse(Language.ENGLISH);
  }

  boolean rewordsAdminPages() {
    return main.keySet().stream().anyMatch(key -> key.startsWith("admin."));
  }

  /** The site's own language comes first. */
  List<Language> offered() {
    // Where that is de-CH, plain German would be the same texts a second time.
    Stream<Language> others =
        main(OFFERED).isPresent()
            ? listed().flatMap(tag -> Language.parse(tag).filter(this::hasTexts).stream())
            : Stream.concat(
                Bundled.LANGUAGES.keySet().stream()
                    .filter(language -> !language.tag().equals(home().base())),
                byLanguage.keySet().stream());
    return Stream.concat(Stream.of(home()), others).distinct().toList();
  }

  private Stream<String> listed() {
    return main(OFFERED).stream()
        .flatMap(list -> Stream.of(list.split("[,;\\s]+", -1)))
        .filter(tag -> !tag.isEmpty());
  }

  private boolean hasTexts(Language language) {
    return language.equals(home())
        || language.withParents().stream()
            .anyMatch(
                known -> Bundled.LANGUAGES.containsKey(known) || byLanguage.containsKey(known));
  }

  /** What has no effect, or less than its writer may think. */
  List<String> warnings(List<String> keysInViews) {
    Predicate<String> isUsed =
        key ->
            isBuiltIn(key)
                || key.equals(OWN_NAME)
                || keysInViews.contains(key)
                || keysInViews.contains(Plural.stemOf(key));
    List<String> warnings = new ArrayList<>();
    main.keySet().stream()
        .filter(isUsed.negate())
        .filter(key -> !key.equals(SITE_NAME) && !key.equals(OFFERED))
        .sorted()
        .forEach(key -> warnings.add("no message has the key " + key + ". Check its spelling."));
    byLanguage.forEach(
        (language, file) ->
            file.keySet().stream()
                .filter(isUsed.negate())
                .sorted()
                .forEach(
                    key ->
                        warnings.add(
                            "no message has the key "
                                + key
                                + ", which the file for "
                                + language.tag()
                                + " sets. Check its spelling, or move it to "
                                + MAIN
                                + ".")));
    listed()
        .filter(tag -> Language.parse(tag).filter(this::hasTexts).isEmpty())
        .forEach(
            tag ->
                warnings.add(
                    OFFERED
                        + " names "
                        + tag
                        + ", which has no texts. Use a tag such as de, or add its file."));
    if (main(OFFERED).isEmpty() && rewordsUsersTexts()) {
      warnings.add(
          MAIN
              + " rewords texts for the language "
              + home().tag()
              + " only. Add files such as messages_de.properties for the others, and list those to offer in "
              + OFFERED
              + ".");
    }
    return warnings;
  }

  private boolean rewordsUsersTexts() {
    return main.keySet().stream()
        .anyMatch(
            key -> main(key).isPresent() && isBuiltIn(key) && !Bundled.staysEnglish().test(key));
  }

  private static boolean isBuiltIn(String key) {
    return Stream.of(key, Plural.OTHER.keyOf(Plural.stemOf(key)))
        .anyMatch(known -> Bundled.english(known).isPresent());
  }
}
