package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import dev.keyward.bootstrap.testing.Inbox;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Translation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages and mail of ordinary users, left to right and right to left. */
class LanguagesIT {
  private static final List<String> ACCOUNT_PAGES =
      List.of(
          "Passkeys",
          "Password",
          "SecondFactor",
          "Recovery",
          "Profile",
          "Sessions",
          "Apps",
          "History",
          "PersonalData");

  @RegisterExtension final People people = new People();

  @ParameterizedTest
  @CsvSource({"de, de-CH, ltr", "ar, ar-EG, rtl"})
  void theMainPages(String tag, String browserLanguage, String direction) {
    Person owner = people.visitor(new Browser.NewContextOptions().setLocale(browserLanguage));
    List<String> findings = new ArrayList<>();
    Consumer<String> audit =
        name -> {
          assertThat(owner.page.locator("html").getAttribute("lang")).isEqualTo(tag);
          assertThat(owner.page.evaluate("getComputedStyle(document.body).direction"))
              .isEqualTo(direction);
          findings.addAll(PageAudit.findings(owner.page, tag + "-" + name));
        };

    owner.page.navigate(Person.LOGIN);
    audit.accept("login");
    owner.page.navigate("/Account/Register");
    owner.field("Email").fill(owner.email);
    assertThat(owner.field("Email").evaluate("(box) => getComputedStyle(box).direction"))
        .isEqualTo("ltr");
    audit.accept("register");
    owner.follow(owner.page.locator("passkey-submit button"));
    audit.accept("registered");
    owner.openConfirmationLink();
    audit.accept("confirm");
    owner.follow(owner.page.locator("main form button").first());
    if (owner.loggedInAs().isEmpty()) {
      owner.follow(owner.page.locator("passkey-submit button"));
    }
    owner.page.navigate("/");
    audit.accept("home");
    for (String section : ACCOUNT_PAGES) {
      owner.manage(section);
      audit.accept(section);
    }
    assertThat(findings).isEmpty();

    owner.manage("History");
    Locator time = owner.page.locator("time").first();
    assertThat(time.textContent())
        .isEqualTo(
            time.evaluate(
                "(time, locale) => new Date(time.dateTime).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', numberingSystem: 'latn' })",
                browserLanguage));
  }

  @Test
  void thePickerNeedsNoScript() {
    Person visitor = people.visitor(new Browser.NewContextOptions().setJavaScriptEnabled(false));
    visitor.page.navigate(Person.LOGIN);

    visitor.page.locator("footer summary").click();
    visitor.follow(visitor.button("Deutsch"));

    assertThat(visitor.page.locator("h1").textContent())
        .isEqualTo(Translation.of("de", "signin.title"));
  }

  @Test
  void theOpenPickerIsSound() {
    Person visitor = people.visitor();
    visitor.page.navigate(Person.LOGIN);
    visitor.page.locator("footer summary").click();

    PageAudit.check(visitor, "language-picker");
  }

  @Test
  void mailAndAnOlderThemesLayoutFollowTheLanguage(@TempDir Path theme) throws Exception {
    Files.writeString(theme.resolve("messages.properties"), "site.name=Café & Co");
    Files.writeString(
        Files.createDirectory(theme.resolve("assets")).resolve("custom.css"),
        ":root { --accent: #00695c; }");
    Files.writeString(
        Files.createDirectories(theme.resolve("views/page")).resolve("layout.html"),
        "<html th:fragment=\"page(title, content)\" th:lang=\"#{page.language}\"><body><th:block th:replace=\"${content}\"></th:block></body></html>");
    try (Inbox inbox = new Inbox().start()) {
      Map<String, String> settings = new HashMap<>(inbox.settings());
      settings.putAll(Map.of("KEYWARD_THEME_DIR", theme.toString(), "KEYWARD_SIGNUP", "open"));
      try (Server server = Server.start(settings)) {
        for (String tag : List.of("de", "ar")) {
          Member member = new Member(server);
          member.browser.headers.put("Accept-Language", tag);
          String root =
              tag.equals("ar") ? "html[lang=ar][dir=rtl]" : "html[lang=de]:not([dir=rtl])";
          assertThat(member.register().page().select(root)).hasSize(1);

          String link = inbox.awaitLink(member.email, "ConfirmEmail");
          assertThat(inbox.await(member.email, link))
              .contains(
                  Translation.of(tag, "mail.confirm-sign-up.subject")
                      .replace("{site}", "Café & Co"));
          Person reader = people.visitor();
          reader.page.setContent(inbox.html(member.email));
          assertThat(reader.page.locator(root).count()).isOne();
          Locator button = reader.page.locator("a").first();
          assertThat(button.getAttribute("href")).isEqualTo(link);
          assertThat(button.evaluate("(link) => getComputedStyle(link).backgroundColor"))
              .isEqualTo("rgb(0, 105, 92)");
          assertThat(reader.page.locator("body").innerText()).contains(link, member.email);
          // A mail is shown inside another page, so it has no landmarks of its own.
          assertThat(PageAudit.findings(reader.page, tag + "-mail"))
              .allMatch(finding -> finding.matches("(?s).*: (region|landmark-one-main): .*"));
        }
      }
    }
  }
}
