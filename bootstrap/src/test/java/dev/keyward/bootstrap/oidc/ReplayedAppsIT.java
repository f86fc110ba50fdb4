package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.CHALLENGE;
import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.TOKEN;
import static dev.keyward.bootstrap.oidc.RegisteredApp.VERIFIER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** The requests of apps that the tests cannot run, on the settings in docs/apps.md. */
class ReplayedAppsIT {
  private static final Member OWNER = new Member(SERVER, "replayed@example.org").join();
  private static final RegisteredApp CLIENT =
      RegisteredApp.add(
          "Replayed",
          Stream.of(App.values())
              .flatMap(app -> Stream.of("--redirect-uri", app.callback))
              .toArray(String[]::new));

  private enum Secret {
    IN_HEADER,
    IN_FORM
  }

  private enum Pkce {
    USED,
    UNUSED
  }

  private enum App {
    GRAFANA(
        "https://grafana.example.org/login/generic_oauth",
        "openid profile email",
        Secret.IN_HEADER,
        Pkce.USED,
        ""),
    GITEA(
        "https://git.example.org/user/oauth2/keyward/callback",
        "openid",
        Secret.IN_HEADER,
        Pkce.UNUSED,
        ""),
    NEXTCLOUD(
        "https://cloud.example.org/apps/user_oidc/code",
        "openid email profile",
        Secret.IN_FORM,
        Pkce.USED,
        """
        nonce=N0NCE&claims={"id_token":{"email":null,"name":null,"quota":null,"groups":null},\
        "userinfo":{"email":null,"name":null,"quota":null,"groups":null}}\
        """),
    IMMICH(
        "https://photos.example.org/auth/login",
        "openid email profile",
        Secret.IN_FORM,
        Pkce.USED,
        ""),
    IMMICH_MOBILE(
        "app.immich:///oauth-callback", "openid email profile", Secret.IN_FORM, Pkce.USED, ""),
    PROXMOX(
        "https://pve.example.org:8006",
        "openid email profile",
        Secret.IN_HEADER,
        Pkce.USED,
        "nonce=N0NCE&display=page&state={\"csrf_token\":\"c-_1\",\"realm\":\"keyward\"}"),
    OUTLINE(
        "https://wiki.example.org/auth/oidc.callback",
        "openid profile email",
        Secret.IN_FORM,
        Pkce.USED,
        "");

    final String callback;
    final String scope;
    final Secret secret;
    final Pkce pkce;
    final String extras;

    App(String callback, String scope, Secret secret, Pkce pkce, String extras) {
      this.callback = callback;
      this.scope = scope;
      this.secret = secret;
      this.pkce = pkce;
      this.extras = extras;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theAppLearnsNamesAndAddress(App app) {
    Map<String, String> request = requestOf(app);
    Reply redirect = OWNER.browser.get("/oidc/authorize?" + encode(request));
    assertThat(redirect.location()).startsWith(app.callback + "?");
    Map<String, String> answer = fields(URI.create(redirect.location()).getRawQuery());
    assertThat(answer).containsKey("code").containsEntry("state", request.get("state"));

    Reply redeemed = redeem(app, answer.get("code"));
    assertThat(redeemed.status()).as(redeemed.body()).isEqualTo(200);
    JsonNode idToken = RegisteredApp.claims(redeemed.json());
    assertThat(idToken.path("nonce").asString("")).isEqualTo(request.getOrDefault("nonce", ""));
    for (JsonNode claims : List.of(idToken, RegisteredApp.userInfo(redeemed.json()).json())) {
      assertThat(Stream.of("name", "preferred_username", "email"))
          .map(name -> claims.path(name).asString(""))
          .containsExactly("replayed", "replayed", OWNER.email);
    }
  }

  private static Map<String, String> requestOf(App app) {
    Map<String, String> request = fields(app.extras);
    request.putAll(
        Map.of(
            "client_id",
            CLIENT.id(),
            "response_type",
            "code",
            "redirect_uri",
            app.callback,
            "scope",
            app.scope));
    request.putIfAbsent("state", "c3RhdGU=");
    if (app.pkce == Pkce.USED) {
      request.putAll(Map.of("code_challenge", CHALLENGE, "code_challenge_method", "S256"));
    }
    return request;
  }

  private static Reply redeem(App app, String code) {
    Map<String, String> form = fields("grant_type=authorization_code");
    form.putAll(Map.of("code", code, "redirect_uri", app.callback));
    if (app.pkce == Pkce.USED) {
      form.put("code_verifier", VERIFIER);
    }
    if (app.secret == Secret.IN_HEADER) {
      return CLIENT.withBasic(TOKEN, flat(form));
    }
    form.putAll(Map.of("client_id", CLIENT.id(), "client_secret", CLIENT.secret()));
    return RegisteredApp.call(TOKEN, encode(form), Map.of());
  }

  private static Map<String, String> fields(String query) {
    return Stream.of(query.split("&", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0],
                pair -> URLDecoder.decode(pair[1], UTF_8),
                (first, last) -> last,
                HashMap::new));
  }

  private static String encode(Map<String, String> fields) {
    return RegisteredApp.form(List.of(), flat(fields));
  }

  private static String[] flat(Map<String, String> fields) {
    return fields.entrySet().stream()
        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
        .toArray(String[]::new);
  }
}
