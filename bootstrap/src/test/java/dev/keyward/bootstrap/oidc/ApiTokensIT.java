package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.TOKEN;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static dev.keyward.bootstrap.oidc.RegisteredApp.assertError;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.ratelimit.Limit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Introspection, JWT access tokens, client credentials and the device flow, over HTTP. */
class ApiTokensIT {
  private static final String INTROSPECT = "/oidc/introspect";
  private static final RegisteredApp TOOL =
      RegisteredApp.add(
          "Tool",
          "--jwt-access-tokens",
          "--audience",
          "https://api.example.org",
          "--client-credentials",
          "--scope",
          "read",
          "--device-flow");
  private static final RegisteredApp API =
      RegisteredApp.of(
          CommandResult.json(SERVER, "client", "add", "--name", "API", "--introspection"));

  private final Visitor owner = Member.signedIn(SERVER).browser;

  @Test
  void aJwtAccessTokenFollowsItsRfcAndPassesForNothingElse() throws Exception {
    JsonNode tokens = TOOL.signIn(owner);
    String access = tokens.get("access_token").asString();
    SignedJWT jwt = SignedJWT.parse(access);

    assertThat(jwt.getHeader().getType()).hasToString("at+jwt");
    assertThat(jwt.getJWTClaimsSet().getAudience()).containsExactly("https://api.example.org");
    assertThat(jwt.getJWTClaimsSet().getClaims())
        .containsKeys("iss", "exp", "iat", "jti", "sub", "client_id", "scope");
    assertThat(tokens.get("expires_in").asInt()).isEqualTo(900);
    assertThat(RegisteredApp.userInfo(tokens).status()).isEqualTo(200);
    assertThat(RegisteredApp.answer(TOOL.authorize(owner, "id_token_hint", access)))
        .containsEntry("error", "invalid_request");
    assertThat(API.withBasic(INTROSPECT, "token", tokens.get("id_token").asString()).body())
        .isEqualTo("{\"active\":false}");
  }

  @Test
  void anApiAsksAboutATokenUntilItIsRevoked() {
    String access = WIKI.signIn(owner).get("access_token").asString();

    JsonNode answer = API.withBasic(INTROSPECT, "token", access).json();

    assertThat(answer.get("active").asBoolean()).isTrue();
    assertThat(answer.get("client_id").asString()).isEqualTo(WIKI.id());
    assertThat(TOOL.withBasic(INTROSPECT, "token", access).json().get("active").asBoolean())
        .isFalse();
    assertError(RegisteredApp.PUBLIC.withBasic(INTROSPECT, "token", access), 401, "invalid_client");
    assertError(API.withBasic(INTROSPECT), 400, "invalid_request");
    WIKI.withBasic("/oidc/revoke", "token", access);
    assertThat(API.withBasic(INTROSPECT, "token", access).json().get("active").asBoolean())
        .isFalse();
  }

  @Test
  void anAppGetsATokenForItself() {
    JsonNode tokens = TOOL.withBasic(TOKEN, "grant_type", "client_credentials").json();

    assertThat(tokens.propertyNames())
        .containsOnly("access_token", "token_type", "expires_in", "scope");
    assertThat(
            API.withBasic(INTROSPECT, "token", tokens.get("access_token").asString())
                .json()
                .get("sub")
                .asString())
        .isEqualTo(TOOL.id());
    assertError(
        TOOL.withBasic(TOKEN, "grant_type", "client_credentials", "scope", "write"),
        400,
        "invalid_scope");
    assertError(
        WIKI.withBasic(TOKEN, "grant_type", "client_credentials"), 400, "unauthorized_client");
  }

  @Test
  void aDeviceIsApprovedOrDenied() {
    JsonNode approved = TOOL.withBasic("/oidc/device", "scope", "openid").json();
    JsonNode denied = TOOL.withBasic("/oidc/device").json();
    assertError(poll(approved), 400, "authorization_pending");
    assertError(poll(approved), 400, "slow_down");

    Reply question =
        owner.submit(
            owner.get(approved.get("verification_uri_complete").asString()),
            "[name=Input.Code]",
            "Input.Code",
            approved.get("user_code").asString());
    assertThat(question.page().text())
        .contains("Let a device use Tool as you?", approved.get("user_code").asString());
    assertThat(
            owner
                .postRaw("/device/approve", "Input.Code=" + approved.get("user_code").asString())
                .status())
        .isEqualTo(403);
    assertThat(owner.submit(question, "[name=Input.Code]").page().text())
        .contains("The device is connected");
    owner.post("/device/deny", "Input.Code", denied.get("user_code").asString());

    assertThat(poll(approved).json().propertyNames())
        .contains("access_token", "refresh_token", "id_token");
    assertError(poll(denied), 400, "access_denied");
    assertError(WIKI.withBasic("/oidc/device"), 400, "unauthorized_client");
  }

  @Test
  void oneNetworkCannotHaveRequestsStoredWithoutEnd() {
    Visitor network = new Visitor(SERVER);
    String login = "client_id=" + TOOL.id() + "&client_secret=" + TOOL.secret();

    // Twice the limit, since a window may end on the way.
    assertThat(
            IntStream.rangeClosed(0, 2 * Limit.NETWORK_DEVICE_REQUESTS.attempts())
                .map(i -> network.postRaw("/oidc/device", login).status())
                .filter(status -> status != 200)
                .findFirst())
        .hasValue(429);
  }

  private static Reply poll(JsonNode started) {
    return TOOL.withBasic(
        TOKEN,
        "grant_type",
        "urn:ietf:params:oauth:grant-type:device_code",
        "device_code",
        started.get("device_code").asString());
  }
}
