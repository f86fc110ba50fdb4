package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.http.Factors;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What ends what, through the routes and commands. */
class RevocationIT {
  private final Member owner = Member.signedIn(SERVER);

  @Test
  void aPasswordChangeEndsEveryToken() {
    JsonNode tokens = offline(owner.elsewhere());

    owner.browser.post(
        "/Account/Manage/Password",
        "Input.Password",
        Recoveries.NEW_PASSWORD,
        "Input.ConfirmPassword",
        Recoveries.NEW_PASSWORD);

    assertEnded(tokens);
  }

  @Test
  void soDoesEndingTheOtherSessions() {
    JsonNode tokens = offline(owner.elsewhere());

    owner.browser.post("/Account/Manage/EndOtherSessions");

    assertEnded(tokens);
    assertThat(owner.browser.isSignedIn()).isTrue();
  }

  @Test
  void aLogoutEndsTheTokensOfThatBrowserThoughItHasLoggedInAgainSince() {
    JsonNode plain = WIKI.signIn(owner.browser);
    JsonNode offline = offline(owner);
    JsonNode elsewhere = WIKI.signIn(owner.elsewhere().browser);
    Member.logIn(owner.browser, owner.email, Member.PASSWORD);
    assertLive(plain);

    owner.browser.post("/Account/Logout");

    assertEnded(plain);
    assertLive(offline);
    assertLive(elsewhere);
  }

  @Test
  void aDeletedKeyTakesItsSessionsAndTokensAlong() {
    SoftwareAuthenticator key = owner.addPasskey();
    Member finder = owner.elsewhereWith(key);
    JsonNode tokens = offline(finder);
    JsonNode byPassword = WIKI.signIn(owner.browser);
    Member remover = owner.elsewhereWith(key);

    remover.deletePasskey(key);

    assertThat(finder.browser.isSignedIn()).isFalse();
    assertEnded(tokens);
    assertThat(remover.browser.isSignedIn()).isTrue();
    assertLive(byPassword);
  }

  @Test
  void aLostKeyThatSignsInDuringTheRecoveryKeepsNothing() {
    SoftwareAuthenticator lost = owner.addPasskey();
    SoftwareAuthenticator fresh = new SoftwareAuthenticator(SERVER.origin());
    Reply page =
        owner.browser.follow(
            Recoveries.addPasskey(
                owner.browser, Recoveries.mailedLink(owner.browser, owner.email), fresh));
    Member finder = owner.elsewhereWith(lost);
    SoftwareAuthenticator planted = finder.addPasskey();

    owner.browser.submit(page, "[name=key]", "key", lost.id().toBase64Url());

    assertThat(finder.browser.isSignedIn()).isFalse();
    assertThat(Member.logIn(new Visitor(SERVER), planted).status()).isEqualTo(400);
    assertThat(owner.elsewhereWith(fresh).browser.isSignedIn()).isTrue();
  }

  @Test
  void aLinkThatAKeyClearedEndsWithThatKey() {
    SoftwareAuthenticator key = owner.addPasskey();
    Factors.addApp(owner);
    Visitor finder = new Visitor(SERVER);
    String cleared = Recoveries.clear(finder, Recoveries.mailedLink(finder, owner.email), key);
    assertThat(finder.get(cleared).status()).isEqualTo(200);

    owner.deletePasskey(key);

    assertThat(Recoveries.setPassword(finder, cleared).status()).isEqualTo(400);
    assertThat(finder.isSignedIn()).isFalse();
  }

  @Test
  void anOperatorEndsOneUsersSessions() {
    JsonNode tokens = offline(owner);
    Member bystander = Member.signedIn(SERVER);

    CommandResult.json(SERVER, "user", "end-sessions", owner.email);

    assertThat(owner.browser.isSignedIn()).isFalse();
    assertEnded(tokens);
    assertThat(bystander.browser.isSignedIn()).isTrue();
    assertThat(CommandResult.of(SERVER, "user", "end-sessions").exitCode()).isEqualTo(2);
  }

  private static JsonNode offline(Member member) {
    return WIKI.tokensFor(WIKI.authorize(member.browser, "scope", "openid offline_access"));
  }

  private static void assertLive(JsonNode tokens) {
    assertThat(RegisteredApp.userInfo(tokens).status()).isEqualTo(200);
  }

  private static void assertEnded(JsonNode tokens) {
    assertThat(RegisteredApp.userInfo(tokens).status()).isEqualTo(401);
    RegisteredApp.assertError(WIKI.refresh(tokens), 400, "invalid_grant");
  }
}
