package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The login page, in more than one tab. */
class LoginPageTabsIT {
  private static final String PASSWORD = "[name=Input.Password]";

  private final Member owner = Member.signedIn(SERVER);
  private final Visitor browser = new Visitor(SERVER);

  @Test
  void aWaitingTabMovesOnOnceAnotherHasLoggedIn() {
    String waiting = WIKI.authorize(browser).location();
    String strict = WIKI.authorize(browser, "prompt", "login").location();
    assertThat(browser.get(waiting).status()).isEqualTo(200);

    Member.logIn(browser, owner.email, Member.PASSWORD);

    for (String tab : List.of(waiting, strict)) {
      assertThat(RegisteredApp.answer(browser.get(browser.get(tab).location())))
          .containsKey("code");
    }
  }

  @Test
  void aSessionThatWillNotDoGetsTheForm() {
    String again = WIKI.authorize(owner.browser, "prompt", "login").location();

    for (String page :
        List.of(
            again,
            "/Account/Login?ReturnUrl=%2FAdmin",
            "/Account/Login",
            "/Account/Login?ReturnUrl=https://example.org/")) {
      assertThat(owner.browser.get(page).page().select(PASSWORD)).as(page).hasSize(1);
    }
  }

  @Test
  void whoeverSignsUpInAnothersBrowserIsNotSentOnAsThatOne() {
    Visitor shared = owner.browser;
    Reply registered =
        shared.follow(
            shared.submit(
                shared.get("/Account/Register?ReturnUrl=%2FAccount%2FMe"),
                PASSWORD,
                "Input.Email",
                "second-" + owner.email,
                "Input.Password",
                Member.PASSWORD,
                "Input.ConfirmPassword",
                Member.PASSWORD));

    Reply confirmed = owner.confirm(registered.link("/Account/ConfirmEmail"));

    assertThat(shared.get(confirmed.location()).json().get("email").asString())
        .isEqualTo("second-" + owner.email);
  }

  @Test
  void ofTwoPagesThatLoadedTogetherEitherLogsIn() {
    Visitor otherTab = new Visitor(SERVER);
    Reply first = browser.get("/Account/Login?ReturnUrl=%2FAccount%2FMe");
    otherTab.get("/Account/Login");
    Visitor stranger = new Visitor(SERVER);
    stranger.cookies.putAll(otherTab.cookies);
    browser.cookies.putAll(otherTab.cookies);

    assertThat(
            stranger
                .submit(
                    first, PASSWORD, "Input.Email", owner.email, "Input.Password", Member.PASSWORD)
                .status())
        .isEqualTo(403);
    assertThat(
            browser
                .submit(
                    first, PASSWORD, "Input.Email", owner.email, "Input.Password", Member.PASSWORD)
                .location())
        .isEqualTo("/Account/Me");
  }
}
