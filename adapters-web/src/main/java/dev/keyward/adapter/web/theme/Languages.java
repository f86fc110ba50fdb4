package dev.keyward.adapter.web.theme;

import dev.keyward.domain.language.Language;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The languages that this site offers, and the texts of each. */
@Singleton
public final class Languages {
  private static final Set<String> TRADITIONAL_CHINESE = Set.of("zh-TW", "zh-HK", "zh-MO");

  private final ThemeMessages theme;
  private final Map<Language, Texts> offered = new LinkedHashMap<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Texts usual;
  private final Texts forOperators;

  public Languages(Theme folder) {
    theme = folder.messages();
    for (Language language : theme.offered()) {
      offered.put(language, textsOf(language));
      names.put(language.tag(), ownName(language));
    }
    usual = textsOf(theme.home());
    boolean keepsItsOwn = theme.rewordsAdminPages() || isHome(Language.ENGLISH);
    forOperators =
        keepsItsOwn
            ? new Texts(
                theme.home(),
                List.of(
                    new Texts.Source(theme.home(), themeFiles(theme.home())),
                    source(Language.ENGLISH)))
            : textsOf(Language.ENGLISH);
  }

  /** Each tag with the language's name for itself. */
  public Map<String, String> names() {
    return Collections.unmodifiableMap(names);
  }

  /** The language on offer that is nearest to this tag: de for de-CH. */
  public Optional<Language> match(String tag) {
    return Language.parse(tag).flatMap(this::match);
  }

  public Optional<Language> match(Language wanted) {
    List<Language> nearest = wanted.withParents();
    if (TRADITIONAL_CHINESE.contains(wanted.tag())) {
      nearest.add(1, new Language("zh-Hant"));
    }
    return nearest.stream()
        .filter(offered::containsKey)
        .findFirst()
        .or(
            () ->
                offered.keySet().stream()
                    .filter(kin -> kin.base().equals(wanted.base()))
                    .findFirst());
  }

  /** In the site's own language, unless this one is on offer. */
  public Texts textsFor(Optional<Language> wanted) {
    return wanted.flatMap(this::match).map(offered::get).orElse(usual);
  }

  /**
   * For admin pages, commands and programs: English, unless a theme has translated those itself.
   */
  public Texts forOperators() {
    return forOperators;
  }

  /** The main file comes last too, for the keys that a theme has made up. */
  private Texts textsOf(Language language) {
    return new Texts(
        language,
        List.of(
            source(language),
            source(Language.ENGLISH),
            new Texts.Source(theme.home(), List.of(theme::main))));
  }

  private Texts.Source source(Language language) {
    List<Function<String, Optional<String>>> files = themeFiles(language);
    Language base = new Language(language.base());
    files.add(
        base.equals(Language.ENGLISH) ? Bundled::english : key -> Bundled.translated(base, key));
    return new Texts.Source(language, files);
  }

  private List<Function<String, Optional<String>>> themeFiles(Language language) {
    List<Function<String, Optional<String>>> files = new ArrayList<>();
    language.withParents().forEach(parent -> files.add(key -> theme.in(parent, key)));
    if (isHome(language)) {
      files.add(theme::main);
    }
    return files;
  }

  private boolean isHome(Language language) {
    return language.base().equals(theme.home().base());
  }

  private String ownName(Language language) {
    Locale locale = Locale.forLanguageTag(language.tag());
    return theme
        .in(language, ThemeMessages.OWN_NAME)
        .or(() -> theme.main(ThemeMessages.OWN_NAME).filter(name -> language.equals(theme.home())))
        .or(() -> Optional.ofNullable(Bundled.LANGUAGES.get(language)))
        .orElseGet(() -> locale.getDisplayName(locale));
  }
}
