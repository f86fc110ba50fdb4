package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Translation;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class LanguageIT {
  private static final Server SERVER = Server.shared();
  private static final String LOGIN = "/Account/Login";
  private static final String SESSIONS = "/Account/Manage/Sessions";

  @Test
  void aChoiceComesBeforeTheAppsWishAndThatBeforeTheBrowsers() {
    Visitor visitor = new Visitor(SERVER);
    String forApp = LOGIN + "?ReturnUrl=%2Foidc%2Fauthorize%3Fui_locales%3Dsv%2Bpl-PL";
    assertThat(visitor.get(LOGIN).page().expectFirst("h1").text()).isEqualTo("Log in");

    visitor.headers.put("Accept-Language", "de-CH, en;q=0.5");
    assertLoginIn("de", visitor.get(LOGIN));
    assertLoginIn("pl", visitor.get(forApp));

    Reply chosen = visitor.submit(visitor.get(forApp), "[name=language]", "language", "ar");
    assertThat(chosen.location()).isEqualTo(forApp);
    assertLoginIn("ar", visitor.follow(chosen));
    assertThat(visitor.get(LOGIN).page().expectFirst("html").attr("dir")).isEqualTo("rtl");
  }

  @Test
  void anAppsWishLastsThroughLoginAndLogoutButItsErrorsStayEnglish() {
    String app =
        CommandResult.json(
                SERVER, "client", "add", "--name", "Wiki", "--redirect-uri", OidcClient.CALLBACK)
            .get("client_id")
            .asString();
    String authorize =
        "/oidc/authorize?"
            + Visitor.encode(
                List.of(
                    "client_id",
                    app,
                    "redirect_uri",
                    OidcClient.CALLBACK,
                    "response_type",
                    "code",
                    "scope",
                    "openid",
                    "ui_locales",
                    "de"));
    Visitor visitor = new Visitor(SERVER);

    Reply login = visitor.follow(visitor.get(authorize));
    assertLoginIn("de", login);
    assertThat(
            visitor
                .submit(
                    login,
                    "[name=Input.Password]",
                    "Input.Email",
                    "nobody@example.org",
                    "Input.Password",
                    "wrong")
                .error())
        .isEqualTo(Translation.of("de", "account.refusal.wrong-email-or-password"));
    assertLoginIn("pl", visitor.follow(visitor.get("/oidc/logout?ui_locales=pl")));
    assertThat(visitor.get(authorize + "&prompt=none").location()).contains("must+log+in");
    assertThat(
            visitor
                .get("/.well-known/openid-configuration")
                .json()
                .get("ui_locales_supported")
                .toString())
        .contains("\"en\"", "\"zh\"");
  }

  @Test
  void badInputChoosesNothing() {
    Visitor visitor = new Visitor(SERVER);
    Reply refused = visitor.post("/Account/Language", "language", "../de\r\n");
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.setCookie("language")).isEmpty();
    assertThat(
            visitor
                .post("/Account/Language", "language", "en", "ReturnUrl", "//other.example")
                .location())
        .doesNotContain("other.example");

    visitor.cookies.put("keyward-language", "<b>");
    visitor.headers.put("Accept-Language", ";q=,".repeat(2000));
    assertThat(
            visitor.get(LOGIN + "?ReturnUrl=%2Fa%3Fui_locales%3D%25zz").header("Content-Language"))
        .isEqualTo("en");
  }

  @Test
  void textsFromControllersFollowToo() {
    Visitor visitor = new Visitor(SERVER);
    visitor.headers.put("Accept-Language", "de");

    assertThat(visitor.get("/no-such-page").page().expectFirst("h1").text())
        .isEqualTo(Translation.of("de", "page.problem.not-found.title"));
    assertThat(visitor.fetch("/Account/PasskeyCreationOptions").json().get("message").asString())
        .isEqualTo(Translation.of("de", "page.refusal.signed-out"));
    assertThat(
            visitor.fetch("/Account/Register/Options?username=x").json().get("message").asString())
        .isEqualTo(Translation.of("de", "account.refusal.email-invalid"));
  }

  @Test
  void otherBrowsersFollowAStoredChoiceButAdminPagesDoNot() {
    Member owner = Member.signedIn(SERVER);
    var key = owner.addPasskey();
    CommandResult.json(SERVER, "group", "add", owner.email, "admin");
    Member elsewhere = owner.elsewhereWith(key);
    elsewhere.browser.post("/Account/Language", "language", "de");
    Visitor other = owner.elsewhereWith(key).browser;

    Document history = other.get("/Account/Manage/History").page();
    assertThat(history.text())
        .contains(
            Translation.of("de", "audit.kind.signed-in"),
            Translation.of("de", "session.device.unknown"));
    assertThat(history.expectFirst("time").text())
        .matches("\\d\\d\\.\\d\\d\\.\\d{4}, \\d\\d:\\d\\d UTC");
    assertLoginIn("de", other.get(LOGIN));
    assertThat(other.post("/Account/Manage/DownloadPersonalData").json().get("language").asString())
        .isEqualTo("de");

    Document admin = other.get("/Admin/Audit").page();
    assertThat(admin.expectFirst("html").attr("lang")).isEqualTo("en");
    assertThat(admin.text()).contains("Log out", "Logged in", "Unknown device");
    assertThat(admin.select("[name=language]")).isEmpty();

    elsewhere.browser.post("/Account/Language", "language", "ar");
    assertThat(other.get(SESSIONS).header("Content-Language")).isEqualTo("ar");
  }

  private static void assertLoginIn(String tag, Reply reply) {
    assertThat(reply.page().expectFirst("h1").text())
        .startsWith(Translation.of(tag, "signin.title"));
    assertThat(reply.page().expectFirst("html").attr("lang")).isEqualTo(tag);
    assertThat(reply.header("Content-Language")).isEqualTo(tag);
    assertThat(reply.header("Vary")).contains("Accept-Language");
  }
}
