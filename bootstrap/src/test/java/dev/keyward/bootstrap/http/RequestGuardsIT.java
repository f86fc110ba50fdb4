package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestGuardsIT {
  private static final Server SERVER = Server.shared();
  private static final Member OWNER = Member.signedIn(SERVER);

  private final Visitor visitor = new Visitor(SERVER);

  @ParameterizedTest
  @CsvSource({
    "cross-site,https://other.example",
    "same-site,http://localhost:1",
    "'',https://other.example"
  })
  void aPostFromAnotherSiteIsRefusedEvenWithTheToken(String relation, String origin) {
    visitor.headers.putAll(Map.of("Sec-Fetch-Site", relation, "Origin", origin));

    assertThat(Member.logIn(visitor, OWNER.email, Member.PASSWORD).status()).isEqualTo(403);
  }

  @Test
  void aLoginReplacesTheSession() {
    Member.logIn(visitor, OWNER.email, Member.PASSWORD);
    Visitor withOldId = new Visitor(SERVER);
    withOldId.cookies.putAll(visitor.cookies);

    Reply login = Member.logIn(visitor, OWNER.email, Member.PASSWORD);

    assertThat(login.setCookie("session"))
        .containsIgnoringCase("HttpOnly")
        .contains("SameSite=Lax")
        .doesNotContain("Secure");
    assertThat(visitor.isSignedIn()).isTrue();
    assertThat(withOldId.isSignedIn()).isFalse();
  }

  @Test
  void aLogoutEndsTheSessionOnTheServer() {
    Member.logIn(visitor, OWNER.email, Member.PASSWORD);
    Map<String, String> before = Map.copyOf(visitor.cookies);

    visitor.post("/Account/Logout");
    visitor.cookies.putAll(before);

    assertThat(visitor.get("/Account/Me").status()).isEqualTo(401);
  }

  @Test
  void accountPagesLeadThroughTheLoginAndBack() {
    Reply login = visitor.follow(visitor.get(Member.PASSKEYS + "?a=b%20c"));

    Reply reply =
        visitor.submit(
            login,
            "[name=Input.Password]",
            "Input.Email",
            " " + OWNER.email.toUpperCase(Locale.ROOT),
            "Input.Password",
            Member.PASSWORD);

    assertThat(reply.location()).isEqualTo(Member.PASSKEYS + "?a=b%20c");
    assertThat(new Visitor(SERVER).fetch("/Account/PasskeyCreationOptions").status())
        .isEqualTo(401);
  }

  @Test
  void anOutsideReturnUrlIsNotFollowed() {
    assertThat(visitor.get("/Account/Login?ReturnUrl=//other.example").error())
        .contains("not on this site");

    Reply reply =
        visitor.post(
            "/Account/Login",
            "Input.Email",
            OWNER.email,
            "Input.Password",
            Member.PASSWORD,
            "ReturnUrl",
            "//other.example");

    assertThat(reply.location()).isEqualTo("/");
    assertThat(visitor.follow(reply).page().text()).contains("not on this site");
  }

  @Test
  void aRewrittenHostHeaderChangesNothing() {
    Member behindProxy = new Member(SERVER);
    behindProxy.browser.headers.putAll(
        Map.of("Host", "backend.example:81", "X-Forwarded-Host", "other.example"));

    assertThat(behindProxy.browser.get("/Account/Login").status()).isEqualTo(200);
    assertThat(behindProxy.register().link("ConfirmEmail")).startsWith(SERVER.origin() + "/");
    assertThat(
            behindProxy
                .browser
                .fetch("/Account/PasskeyRequestOptions")
                .json()
                .get("rpId")
                .asString())
        .isEqualTo("localhost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/Account/Login", "/Account/Me", Member.PASSKEYS, "/nowhere"})
  void responsesCarryTheSecurityHeaders(String path) {
    Reply reply = OWNER.browser.get(path);

    assertThat(reply.header("Content-Security-Policy"))
        .contains("script-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
  }

  @Test
  void badRequestsGetAStyledPageThatNamesTheCause() {
    assertProblem(visitor.get("/nowhere"), 404, "no page at this address");
    assertProblem(visitor.get("/assets/nothing.js"), 404, "no page at this address");
    assertProblem(visitor.get("/Account/Logout"), 405, "does not take this kind of request");
    assertProblem(
        visitor.postRaw("/Account/Login", "Input.Email=%zz"), 400, "not correctly encoded");
    assertProblem(
        visitor.post("/Account/Login", "Input.Email", "x".repeat(270_000)),
        413,
        "larger than this site accepts");
  }

  @Test
  void usersTextStaysText() {
    String name = "<img src=x> {0} ${7*7} [[${7*7}]] '; -- 🔑";
    String rename = "/Account/Manage/RenamePasskey/" + OWNER.addPasskey().id().toBase64Url();

    assertThat(
            OWNER
                .browser
                .follow(OWNER.browser.post(rename, "Input.Name", name))
                .page()
                .select(".row-title")
                .eachText())
        .contains(name);
    assertThat(Member.logIn(visitor, "\"><b>", "x").page().expectFirst("[name=Input.Email]").val())
        .isEqualTo("\"><b>");
  }

  private static void assertProblem(Reply reply, int status, String words) {
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.page().select(".card").text()).contains(words);
  }
}
