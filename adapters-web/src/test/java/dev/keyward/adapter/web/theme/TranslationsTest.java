package dev.keyward.adapter.web.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.language.Language;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each language file to the English texts that are for ordinary users. */
class TranslationsTest {
  private static final Path RESOURCES = Path.of("src/main/resources/keyward");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

  /** These may say their number in a word. */
  private static final Set<Plural> NAMED = Set.of(Plural.ZERO, Plural.ONE, Plural.TWO);

  static Stream<String> tags() {
    return Bundled.LANGUAGES.keySet().stream()
        .filter(language -> !language.isEnglish())
        .map(Language::tag);
  }

  @ParameterizedTest
  @MethodSource("tags")
  void hasTheSameKeysAndPlaceholdersAsEnglish(String tag) throws IOException {
    Language language = new Language(tag);
    Map<String, String> english = source();
    Map<String, String> file = read(RESOURCES.resolve("languages/" + tag + ".properties"));
    List<String> faults = new ArrayList<>();

    english.forEach(
        (key, text) -> {
          String stem = Plural.stemOf(key);
          if (!english.containsKey(Plural.ONE.keyOf(stem))
              || !english.containsKey(Plural.OTHER.keyOf(stem))) {
            compare(key, text, file, false, faults);
          } else if (key.equals(Plural.OTHER.keyOf(stem))) {
            for (Plural form : formsOf(language)) {
              compare(form.keyOf(stem), text, file, NAMED.contains(form), faults);
            }
            // A form for whole millions alone may be left to "other".
            String millions = Plural.of(language, 1_000_000).keyOf(stem);
            if (file.containsKey(millions)) {
              compare(millions, text, file, false, faults);
            }
          }
        });
    file.keySet().forEach(key -> faults.add(key + " is not to be translated"));

    assertThat(faults).as("languages/%s.properties; see scripts/texts-to-translate", tag).isEmpty();
  }

  @Test
  void theScriptPrintsExactlyTheTextsToTranslate() throws IOException {
    Process script = new ProcessBuilder("../scripts/texts-to-translate").start();

    assertThat(parse(new String(script.getInputStream().readAllBytes(), UTF_8)))
        .isEqualTo(source())
        .containsKey("signin.title")
        .doesNotContainKey("admin.title");
  }

  /** Takes the key out of the file, so that what remains is surplus. */
  private static void compare(
      String key,
      String english,
      Map<String, String> file,
      boolean countIsOptional,
      List<String> faults) {
    String text = file.remove(key);
    if (text == null || text.isBlank()) {
      faults.add(key + " is missing");
    } else if (!placeholders(countIsOptional ? text + "{0}" : text)
        .equals(placeholders(countIsOptional ? english + "{0}" : english))) {
      faults.add(key + " must have the placeholders " + placeholders(english));
    }
  }

  private static Set<Plural> formsOf(Language language) {
    Set<Plural> forms = EnumSet.of(Plural.OTHER);
    LongStream.range(0, 200).forEach(count -> forms.add(Plural.of(language, count)));
    return forms;
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static Map<String, String> source() throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.list(RESOURCES.resolve("messages"))) {
      for (Path file : files.toList()) {
        all.putAll(read(file));
      }
    }
    all.keySet().removeIf(Bundled.staysEnglish());
    return all;
  }

  private static Map<String, String> read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  private static Map<String, String> parse(String text) throws IOException {
    Properties file = new Properties();
    file.load(new StringReader(text));
    Map<String, String> texts = new TreeMap<>();
    file.stringPropertyNames().forEach(key -> texts.put(key, file.getProperty(key)));
    return texts;
  }
}
