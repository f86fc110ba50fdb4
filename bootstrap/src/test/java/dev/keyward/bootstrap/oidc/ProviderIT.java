package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.TOKEN;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static dev.keyward.bootstrap.oidc.RegisteredApp.add;
import static dev.keyward.bootstrap.oidc.RegisteredApp.answer;
import static dev.keyward.bootstrap.oidc.RegisteredApp.assertError;
import static dev.keyward.bootstrap.oidc.RegisteredApp.call;
import static dev.keyward.bootstrap.oidc.RegisteredApp.claims;
import static dev.keyward.bootstrap.oidc.RegisteredApp.userInfo;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the provider publishes, and the operator's commands while it serves. */
class ProviderIT {
  private static final Visitor OWNER = Member.signedIn(SERVER).browser;
  private static final String DISCOVERY = "/.well-known/openid-configuration";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @Test
  void discoveryListsWhatWorks() {
    JsonNode metadata = OWNER.get(DISCOVERY).json();
    List<String> scopes =
        metadata.get("scopes_supported").valueStream().map(JsonNode::asString).toList();
    JsonNode tokens =
        WIKI.tokensFor(
            WIKI.authorize(OWNER, "scope", String.join(" ", scopes) + " unknown", "nonce", "n"));

    assertThat(metadata.get("issuer").asString()).isEqualTo(claims(tokens).get("iss").asString());
    assertThat(tokens.get("scope").asString().split(" ", -1))
        .containsExactlyInAnyOrderElementsOf(scopes);
    assertThat(metadata.get("claims_supported"))
        .map(JsonNode::asString)
        .containsExactlyInAnyOrderElementsOf(claims(tokens).propertyNames());
    assertThat(metadata.get("response_types_supported"))
        .map(JsonNode::asString)
        .containsExactly("code", "id_token");
    assertThat(OWNER.get("/.well-known/oauth-authorization-server").json()).isEqualTo(metadata);
    assertThat(metadata.get("code_challenge_methods_supported"))
        .map(JsonNode::asString)
        .containsExactly("S256");
    assertThat(metadata.get("prompt_values_supported"))
        .isNotEmpty()
        .allSatisfy(
            prompt ->
                assertThat(WIKI.authorize(OWNER, "prompt", prompt.asString()).location())
                    .doesNotContain("error="));
    assertThat(metadata.propertyNames())
        .filteredOn(name -> name.endsWith("_endpoint"))
        .hasSize(7)
        .allSatisfy(
            name ->
                assertThat(call(metadata.get(name).asString(), "", Map.of()).status())
                    .isIn(303, 401));
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://localhost:3000", "https://app.example.org"})
  void onlyEndpointsThatReadNoCookieAreOpenToOtherOrigins(String origin) {
    Map<String, String> open =
        Map.of(
            DISCOVERY,
            "GET",
            "/oidc/jwks",
            "GET",
            "/oidc/userinfo",
            "GET",
            TOKEN,
            "POST",
            "/oidc/revoke",
            "POST");
    open.forEach(
        (path, method) -> {
          for (Reply reply :
              List.of(
                  preflight(origin, method, path),
                  OWNER.send(
                      method,
                      path,
                      Map.of("Origin", origin, "Content-Type", "application/x-www-form-urlencoded"),
                      ""))) {
            assertThat(reply.header(ALLOW_ORIGIN)).as(path + " " + reply).isIn(origin, "*");
            assertThat(reply.header("Access-Control-Allow-Credentials")).isEmpty();
          }
          assertThat(preflight(origin, method, path).header("Access-Control-Allow-Headers"))
              .containsIgnoringCase("authorization");
        });
    for (String path :
        List.of("/oidc/authorize", "/oidc/logout", "/Account/Me", "/Account/Manage/Apps")) {
      assertThat(preflight(origin, "GET", path).header(ALLOW_ORIGIN)).isEmpty();
      assertThat(OWNER.send("GET", path, Map.of("Origin", origin), "").header(ALLOW_ORIGIN))
          .isEmpty();
    }
  }

  @Test
  void keysRotateWithoutBreakingLiveTokens() throws Exception {
    JsonNode before = WIKI.signIn(OWNER);

    String kid = CommandResult.json(SERVER, "keys", "rotate").get("kid").asString();

    assertThat(verifiedKeyId(before)).isNotEqualTo(kid);
    assertThat(verifiedKeyId(WIKI.refresh(before).json())).isEqualTo(kid);
    assertThat(OWNER.get("/oidc/jwks").json().get("keys"))
        .allSatisfy(
            key ->
                assertThat(key.propertyNames()).containsOnly("kty", "use", "alg", "kid", "n", "e"));
  }

  @Test
  void aClientIsListedGetsANewSecretAndIsRemoved() {
    RegisteredApp app = add("Short-lived");
    JsonNode tokens = app.signIn(OWNER);
    assertThat(CommandResult.json(SERVER, "client", "list").toString())
        .contains(app.id(), "Short-lived")
        .doesNotContain(app.secret());

    RegisteredApp rotated =
        RegisteredApp.of(CommandResult.json(SERVER, "client", "rotate-secret", app.id()));
    assertError(app.refresh(tokens), 401, "invalid_client");
    assertThat(rotated.refresh(tokens).status()).isEqualTo(200);

    CommandResult.json(SERVER, "client", "remove", app.id());
    assertThat(userInfo(tokens).status()).isEqualTo(401);
    CommandResult again = CommandResult.of(SERVER, "client", "remove", app.id());
    assertThat(again.exitCode()).isNotZero();
    assertThat(again.err()).contains("No app has this client id");
  }

  @Test
  void anAppForAGroupTurnsOthersAway() {
    RegisteredApp payroll = add("Payroll", "--group", "staff");
    Reply page = payroll.authorize(OWNER);

    assertThat(page.status()).isEqualTo(403);
    assertThat(page.link(OidcClient.CALLBACK))
        .contains("error=access_denied")
        .doesNotContain("code=");
    assertThat(answer(payroll.authorize(OWNER, "prompt", "none")))
        .containsEntry("error", "access_denied");
  }

  private static Reply preflight(String origin, String method, String path) {
    return new Visitor(SERVER)
        .send(
            "OPTIONS",
            path,
            Map.of(
                "Origin",
                origin,
                "Access-Control-Request-Method",
                method,
                "Access-Control-Request-Headers",
                "authorization"),
            "");
  }

  private static String verifiedKeyId(JsonNode tokens) throws Exception {
    SignedJWT jwt = SignedJWT.parse(tokens.get("id_token").asString());
    String kid = jwt.getHeader().getKeyID();
    JWKSet keys = JWKSet.parse(OWNER.get("/oidc/jwks").body());
    assertThat(jwt.verify(new RSASSAVerifier(keys.getKeyByKeyId(kid).toRSAKey()))).isTrue();
    return kid;
  }
}
