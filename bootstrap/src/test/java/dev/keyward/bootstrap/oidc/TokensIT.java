package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.CALLBACK;
import static dev.keyward.bootstrap.oidc.RegisteredApp.PUBLIC;
import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.TOKEN;
import static dev.keyward.bootstrap.oidc.RegisteredApp.VERIFIER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static dev.keyward.bootstrap.oidc.RegisteredApp.answer;
import static dev.keyward.bootstrap.oidc.RegisteredApp.assertError;
import static dev.keyward.bootstrap.oidc.RegisteredApp.call;
import static dev.keyward.bootstrap.oidc.RegisteredApp.claims;
import static dev.keyward.bootstrap.oidc.RegisteredApp.form;
import static dev.keyward.bootstrap.oidc.RegisteredApp.userInfo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TokensIT {
  private static final Member OWNER = Member.signedIn(SERVER);

  @Test
  void aClientProvesItselfInOneWay() {
    String code = WIKI.code(OWNER.browser);
    Reply wrong =
        new RegisteredApp(WIKI.id(), VERIFIER).withBasic(TOKEN, "grant_type", "refresh_token");

    assertError(wrong, 401, "invalid_client");
    assertThat(wrong.header("WWW-Authenticate")).startsWith("Basic");
    assertError(WIKI.redeem(code, "client_secret", ""), 401, "invalid_client");
    assertError(WIKI.redeem(code, "client_secret", VERIFIER), 401, "invalid_client");
    assertError(
        WIKI.withBasic("/oidc/revoke", "token", "a", "client_secret", WIKI.secret()),
        400,
        "invalid_request");
    assertError(
        WIKI.withBasic("/oidc/revoke", "token", "a", "client_id", PUBLIC.id()),
        400,
        "invalid_request");
    assertError(PUBLIC.redeem(code), 400, "invalid_grant");

    Reply byPost = WIKI.redeem(code);
    assertThat(byPost.header("Cache-Control")).isEqualTo("no-store");
    assertThat(WIKI.refresh(byPost.json()).status()).isEqualTo(200);
    assertThat(SERVER.log())
        .doesNotContain(code, WIKI.secret(), byPost.json().get("refresh_token").asString());
  }

  @Test
  void aPublicClientNeedsItsVerifier() {
    assertError(
        PUBLIC.redeem(PUBLIC.code(OWNER.browser), "code_verifier", ""), 400, "invalid_grant");
    assertThat(PUBLIC.refresh(PUBLIC.signIn(OWNER.browser)).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"password", "implicit"})
  void noOtherGrantIsTaken(String type) {
    assertError(WIKI.withBasic(TOKEN, "grant_type", type), 400, "unsupported_grant_type");
  }

  @Test
  void ofTwentyWhoRaceACodeOneWinsAndThenLosesItsTokens() {
    String code = WIKI.code(OWNER.browser);
    List<Reply> replies = new CopyOnWriteArrayList<>();

    Races.winners(() -> replies.add(WIKI.redeem(code)));

    assertThat(replies).filteredOn(reply -> reply.status() == 400).hasSize(Races.RACERS - 1);
    assertThat(replies)
        .filteredOn(reply -> reply.status() == 200)
        .singleElement()
        .satisfies(winner -> assertThat(userInfo(winner.json()).status()).isEqualTo(401));
  }

  @Test
  void userInfoTakesAHeaderOrAFormUntilRevocation() {
    JsonNode tokens = WIKI.signIn(OWNER.browser);
    String field = "access_token=" + tokens.get("access_token").asString();

    assertThat(userInfo(tokens).json().get("sub").asString())
        .isEqualTo(claims(tokens).get("sub").asString());
    assertThat(call("/oidc/userinfo", field, Map.of()).json().get("email").asString())
        .isEqualTo(OWNER.email);
    assertThat(OWNER.browser.get("/oidc/userinfo?" + field).status()).isEqualTo(401);

    for (String token : List.of("unknown", tokens.get("refresh_token").asString())) {
      assertThat(WIKI.withBasic("/oidc/revoke", "token", token).status()).isEqualTo(200);
    }
    assertThat(userInfo(tokens).header("WWW-Authenticate")).contains("invalid_token");
    assertError(WIKI.refresh(tokens), 400, "invalid_grant");
  }

  @Test
  void logoutWithAHintIsImmediate() {
    Visitor browser = Member.signedIn(SERVER).browser;
    JsonNode tokens = WIKI.signIn(browser);
    List<String> usual =
        List.of(
            "id_token_hint",
            tokens.get("id_token").asString(),
            "post_logout_redirect_uri",
            CALLBACK,
            "state",
            "a b");

    Map<String, String> cookies = Map.copyOf(browser.cookies);
    assertThat(answer(browser.get(call("/oidc/logout", form(usual), Map.of()).location())))
        .isEqualTo(Map.of("state", "a b"));
    browser.cookies.putAll(cookies);
    assertThat(browser.isSignedIn()).isFalse();
    assertError(WIKI.refresh(tokens), 400, "invalid_grant");
  }

  @ParameterizedTest
  @ValueSource(strings = {"post_logout_redirect_uri", "id_token_hint"})
  void aLogoutThatCannotReturnAsksLogsOutAndStaysHere(String spoiled) {
    Visitor browser = Member.signedIn(SERVER).browser;
    List<String> usual =
        List.of(
            "id_token_hint",
            WIKI.signIn(browser).get("id_token").asString(),
            "post_logout_redirect_uri",
            CALLBACK);

    Reply page =
        browser.get(
            "/oidc/logout?"
                + form(usual, spoiled, spoiled.equals("id_token_hint") ? "" : CALLBACK + "/"));

    assertThat(browser.isSignedIn()).isTrue();
    assertThat(browser.submit(page, "button:contains(Yes)").location()).isEqualTo("/Account/Login");
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void ofTwentyWhoRefreshAtOnceAllEndWithWorkingTokens() {
    JsonNode tokens = WIKI.signIn(OWNER.browser);
    List<Reply> replies = new CopyOnWriteArrayList<>();

    Races.winners(() -> replies.add(WIKI.refresh(tokens)));

    assertThat(replies)
        .hasSize(Races.RACERS)
        .allSatisfy(reply -> assertThat(userInfo(reply.json()).status()).isEqualTo(200));
    assertThat(replies.stream().map(reply -> reply.json().get("refresh_token")).distinct())
        .hasSize(1);
    assertThat(WIKI.refresh(replies.get(0).json()).status()).isEqualTo(200);
  }

  @Test
  void logoutWithoutAHintAsksFirst() {
    Visitor browser = Member.signedIn(SERVER).browser;

    Reply page =
        browser.get(
            "/oidc/logout?client_id=" + WIKI.id() + "&post_logout_redirect_uri=" + CALLBACK);
    assertThat(browser.postRaw("/oidc/logout/confirmed", "").status()).isEqualTo(403);
    assertThat(browser.isSignedIn()).isTrue();

    assertThat(browser.submit(page, "button:contains(Yes)").location()).isEqualTo(CALLBACK);
    assertThat(browser.isSignedIn()).isFalse();
  }
}
