package dev.keyward.adapter.web.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.keyward.domain.language.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  private static final String LEFT = "recovery.codes.left";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "en,0,OTHER",
    "en,1,ONE",
    "fr,0,ONE",
    "pt,0,ONE",
    "es,0,OTHER",
    "it,1000000,MANY",
    "ja,1,OTHER",
    "pl,0,MANY",
    "pl,1,ONE",
    "pl,4,FEW",
    "pl,12,MANY",
    "pl,21,MANY",
    "pl,22,FEW",
    "ru,21,ONE",
    "ar,0,ZERO",
    "ar,1,ONE",
    "ar,2,TWO",
    "ar,10,FEW",
    "ar,11,MANY",
    "ar,102,OTHER",
    "ar,103,FEW"
  })
  void countsAsEachLanguageDoes(String tag, long count, Plural form) {
    assertThat(Plural.of(new Language(tag), count)).isEqualTo(form);
  }

  @Test
  void aThemeOverridesOneFormOrAll() throws IOException {
    write("messages.properties", LEFT + "={0} spare");
    write("messages_pl.properties", LEFT + ".few=kilka: {0}");

    assertThat(in("en").text(LEFT, 1)).isEqualTo("1 spare");
    assertThat(in("pl").text(LEFT, 3)).isEqualTo("kilka: 3");
    assertThat(in("pl").text(LEFT, 5))
        .isEqualTo(
            Bundled.translated(new Language("pl"), LEFT + ".many")
                .orElseThrow()
                .replace("{0}", "5"));
    assertThat(in("de").text(LEFT, 1234)).contains("1.234");
  }

  @Test
  void anAddedLanguageFallsBackKeyByKeyWithTheFallbacksPlurals() throws IOException {
    write("messages_ko.properties", "signin.title=로그인");
    write("messages_de_CH.properties", "page.or=oder so\nlanguage.name=Schweiz");

    assertThat(in("ko-KR").text("signin.title")).isEqualTo("로그인");
    assertThat(in("ko").text(LEFT, 1)).isEqualTo("1 left. New codes replace it.");
    assertThat(in("de-CH").text("page.or")).isEqualTo("oder so");
    assertThat(in("de-CH").text("account.password")).isEqualTo("Passwort");
    assertThat(in("de-AT").language().tag()).isEqualTo("de");
    assertThat(languages().names()).containsEntry("ko", "한국어").containsEntry("de-CH", "Schweiz");
    assertThat(Theme.from(folder).warnings()).isEmpty();
  }

  @Test
  void theMainFileRewordsItsOwnLanguageOnlyAndSaysSo() throws IOException {
    write("messages.properties", "account.password=Passphrase\nour.help=Call us");
    write("views/signup/resend.html", "<p th:text=\"#{our.help}\"></p>");

    assertThat(in("en").text("account.password")).isEqualTo("Passphrase");
    assertThat(in("de").text("account.password")).isEqualTo("Passwort");
    assertThat(in("de").text("our.help")).isEqualTo("Call us");
    assertThat(Theme.from(folder).warnings()).singleElement().asString().contains("site.languages");
  }

  @Test
  void aThemeInAnotherLanguageKeepsThatAsTheSitesOwn() throws IOException {
    write("messages.properties", "page.language=sv\naccount.password=Lösenord");

    assertThat(in("fi").text("account.password")).isEqualTo("Lösenord");
    assertThat(in("fi").text("page.language")).isEqualTo("sv");
    assertThat(in("en").text("account.password")).isEqualTo("Password");
    assertThat(languages().forOperators().text("account.password")).isEqualTo("Password");

    write("messages.properties", "page.language=sv\naccount.password=Lösenord\nadmin.title=Drift");
    assertThat(languages().forOperators().text("account.password")).isEqualTo("Lösenord");
  }

  @Test
  void aThemeLimitsTheLanguages() throws IOException {
    write("messages.properties", "site.languages=de, German");
    write("messages_de.properties", "signin.titel=x");

    assertThat(languages().names()).containsOnlyKeys("en", "de");
    assertThat(in("fr").language()).isEqualTo(Language.ENGLISH);
    assertThat(Theme.from(folder).warnings())
        .hasSize(2)
        .anyMatch(line -> line.contains("signin.titel"))
        .anyMatch(line -> line.contains("German"));
  }

  @Test
  void twoFilesForOneLanguageStopTheStart() throws IOException {
    write("messages_pt_BR.properties", "");
    write("messages_pt-br.properties", "");

    assertThatIllegalArgumentException()
        .isThrownBy(this::languages)
        .withMessageContaining("two files hold the language pt-BR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ":root { --accent: #00695c; } @media (prefers-color-scheme: dark) { :root { --accent: #80cbc4; } } | #00695c",
        "/* :root { --accent: red } */ :root{--on-accent:#000;--accent:teal !important} .x { --accent: red } | teal",
        ":root { --accent: rgb(1, 2, 3) } | rgb(1, 2, 3)",
        ":root { --accent: var(--brand); } | #3452cc",
        ":root { --accent: url(https://other.example/a); } | #3452cc"
      })
  void mailTakesOnlyAPlainLightAccent(String css, String expected) throws IOException {
    write("assets/custom.css", css);

    assertThat(Theme.from(folder).colour("--accent")).isEqualTo(expected);
  }

  private Languages languages() {
    return new Languages(Theme.from(folder));
  }

  private Texts in(String tag) {
    return languages().textsFor(Language.parse(tag));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
