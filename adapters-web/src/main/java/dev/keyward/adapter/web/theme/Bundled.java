package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.language.Language;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The jar's texts. Each file is read when it is first needed. */
final class Bundled {
  /** Each with its own name for itself, in the picker's order. */
  static final Map<Language, String> LANGUAGES = new LinkedHashMap<>();

  static {
    name("en", "English");
    name("de", "Deutsch");
    name("es", "Español");
    name("fr", "Français");
    name("it", "Italiano");
    name("nl", "Nederlands");
    name("pl", "Polski");
    name("pt", "Português");
    name("ar", "العربية");
    name("ja", "日本語");
    name("zh", "简体中文");
  }

  private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

  private Bundled() {}

  private static void name(String tag, String ownName) {
    LANGUAGES.put(new Language(tag), ownName);
  }

  /** A key's first word names its file: {@code passkey.add} is in passkey.properties. */
  static Optional<String> english(String key) {
    return find("messages/" + key.substring(0, Math.max(key.indexOf('.'), 0)), key);
  }

  static Optional<String> translated(Language language, String key) {
    return find("languages/" + language.tag(), key);
  }

  /** Tells the keys of texts for operators and programs, which no language file holds. */
  static Predicate<String> staysEnglish() {
    return Pattern.compile(
            text("languages/english-only.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.joining("|")))
        .asMatchPredicate();
  }

  private static Optional<String> find(String file, String key) {
    return Optional.ofNullable(FILES.computeIfAbsent(file, Bundled::load).getProperty(key));
  }

  private static Properties load(String file) {
    Properties messages = new Properties();
    try {
      messages.load(new StringReader(text(file + ".properties")));
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(String file) {
    return Theme.bundled(file).orElse(Bytes.EMPTY).toUtf8();
  }
}
