package dev.keyward.bootstrap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An OIDC client that may call any node. */
public record OidcClient(String id, String secret) {
  public static final String CALLBACK = "https://app.example.org/callback";
  // The example of RFC 7636, appendix B.
  public static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  public static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  public static OidcClient addAt(Server node) {
    JsonNode added =
        CommandResult.json(node, "client", "add", "--name", "Wiki", "--redirect-uri", CALLBACK);
    return new OidcClient(added.get("client_id").asString(), added.get("client_secret").asString());
  }

  public Reply authorize(Visitor browser) {
    return authorize(browser, "openid");
  }

  public Reply authorize(Visitor browser, String scope) {
    return browser.get(
        "/oidc/authorize?response_type=code&code_challenge_method=S256&scope="
            + scope
            + "&code_challenge=%s&redirect_uri=%s&client_id=%s".formatted(CHALLENGE, CALLBACK, id));
  }

  public Reply redeem(Server node, Reply redirect) {
    assertThat(redirect.location()).startsWith(CALLBACK);
    String code = redirect.location().replaceAll(".*[?&]code=([^&]+).*", "$1");
    return call(
        node,
        "/oidc/token",
        "grant_type=authorization_code&code_verifier=%s&redirect_uri=%s&code=%s"
            .formatted(VERIFIER, CALLBACK, code));
  }

  public Reply refresh(Server node, JsonNode tokens) {
    return call(
        node,
        "/oidc/token",
        "grant_type=refresh_token&refresh_token=" + tokens.get("refresh_token").asString());
  }

  public Reply revoke(Server node, JsonNode tokens) {
    return call(node, "/oidc/revoke", "token=" + tokens.get("refresh_token").asString());
  }

  public static Reply userInfo(Server node, JsonNode tokens) {
    return new Visitor(node)
        .send(
            "GET",
            "/oidc/userinfo",
            Map.of("Authorization", "Bearer " + tokens.get("access_token").asString()),
            "");
  }

  private Reply call(Server node, String path, String form) {
    return new Visitor(node)
        .postRaw(
            path, form + "&client_id=" + id + "&client_secret=" + URLEncoder.encode(secret, UTF_8));
  }
}
