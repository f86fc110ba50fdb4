package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An OpenID Connect client that keeps its id and secret across an upgrade. */
record OidcApp(String id, String secret) {
  private static final String CALLBACK = "https://app.example.org/callback";
  // The example of RFC 7636, appendix B.
  private static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  static OidcApp addAt(Server server) {
    JsonNode added =
        CommandResult.json(server, "client", "add", "--name", "Notes", "--redirect-uri", CALLBACK);
    return new OidcApp(added.get("client_id").asString(), added.get("client_secret").asString());
  }

  static JsonNode publishedKeys(Server server) {
    JsonNode provider = get(server, "/.well-known/openid-configuration", Map.of());
    return get(server, provider.get("jwks_uri").asString(), Map.of()).get("keys");
  }

  static String emailBehind(Server server, JsonNode tokens) {
    String bearer = "Bearer " + tokens.get("access_token").asString();
    return get(server, "/oidc/userinfo", Map.of("Authorization", bearer)).get("email").asString();
  }

  JsonNode signIn(Visitor browser) {
    String back =
        browser
            .get(
                "/oidc/authorize?response_type=code&scope=openid+email&code_challenge_method=S256"
                    + "&code_challenge=%s&redirect_uri=%s&client_id=%s"
                        .formatted(CHALLENGE, CALLBACK, id))
            .location();
    assertThat(back).startsWith(CALLBACK);
    return tokens(
        browser.server(),
        "grant_type=authorization_code&code_verifier=%s&redirect_uri=%s&code=%s"
            .formatted(VERIFIER, CALLBACK, back.replaceAll(".*[?&]code=([^&]+).*", "$1")));
  }

  JsonNode refresh(Server server, JsonNode tokens) {
    return tokens(
        server, "grant_type=refresh_token&refresh_token=" + tokens.get("refresh_token").asString());
  }

  private JsonNode tokens(Server server, String grant) {
    String login = "&client_id=" + id + "&client_secret=" + secret;
    return accepted(new Visitor(server).postRaw("/oidc/token", grant + login));
  }

  private static JsonNode get(Server server, String url, Map<String, String> headers) {
    return accepted(new Visitor(server).send("GET", url, headers, ""));
  }

  private static JsonNode accepted(Reply reply) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    return reply.json();
  }
}
