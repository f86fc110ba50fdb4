package dev.keyward.adapter.web.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeTest {
  private static final String MESSAGES = "messages.properties";
  private static final String LOGIN = "views/signin/login.html";

  @TempDir Path folder;

  @Test
  void readsMessagesAsEditorsSaveThem() throws IOException {
    for (var charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Files.writeString(
          folder.resolve(MESSAGES),
          "\uFEFFsite.name = Café \r\npage.language=fr \r\npage.or=\r\n",
          charset);
      Theme theme = Theme.from(folder);

      assertThat(theme.siteName()).isEqualTo("Café");
      assertThat(new Languages(theme).textsFor(Optional.empty()).text("page.language"))
          .isEqualTo("fr");
      assertThat(new Languages(theme).forOperators().text("page.or")).isEqualTo("or");
    }
  }

  @Test
  void dropsQuotesAroundAWholeValueOnly() throws IOException {
    write(MESSAGES, "site.name=\"Example\"\npage.or=\"a\" or \"b\"");

    assertThat(Theme.from(folder).siteName()).isEqualTo("Example");
    assertThat(Theme.from(folder).message("page.or")).contains("\"a\" or \"b\"");
  }

  @Test
  void refusesMessagesThatItWouldHaveToGuessAt() throws IOException {
    Files.writeString(folder.resolve(MESSAGES), "site.name=Café", StandardCharsets.ISO_8859_1);
    assertRefused("messages.properties is not UTF-8");
    write(MESSAGES, "site.name=C:\\users");
    assertRefused("messages.properties has a broken");
  }

  @Test
  void refusesATemplateThatCouldNeverRender() throws IOException {
    write(LOGIN, "<p>\n<a href=\"x>");
    assertRefused(LOGIN + " has broken markup at line 2");
    write(LOGIN, "<p th:text=\"#{signin.titel}\"></p>");
    assertRefused("unknown message signin.titel");
    write(LOGIN, "\n");
    assertRefused(LOGIN + " is empty");
  }

  @Test
  void acceptsACopyOfEveryBuiltInTemplate() throws IOException {
    Theme builtIn = Theme.from(Path.of("src/main/resources/keyward"));

    assertThat(builtIn.has(LOGIN)).isTrue();
    assertThat(builtIn.warnings()).allMatch(warning -> warning.matches("(messages|languages)/.*"));
  }

  @Test
  void warnsOfWhatOverridesNothing() throws IOException {
    write(MESSAGES, "signin.titel=Hello\nour.help=Call us\nsite.name=Example");
    write(LOGIN, "<p th:text=\"#{our.help}\"></p>");
    for (String name :
        List.of(
            "messages.properties.txt",
            "views/login.html",
            "assets/my logo.png",
            ".git/HEAD",
            "assets/.DS_Store")) {
      write(name, "x");
    }

    assertThat(Theme.from(folder).warnings())
        .containsExactly(
            "assets/my logo.png is not used. Check its name and folder.",
            "messages.properties.txt is not used. Check its name and folder.",
            "views/login.html is not used. Check its name and folder.",
            "no message has the key signin.titel. Check its spelling.");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void assertRefused(String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Theme.from(folder))
        .withMessageContaining(words);
  }
}
