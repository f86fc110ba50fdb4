package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An OpenID Connect client that keeps its id and secret across an upgrade, and expects success. */
record OidcApp(OidcClient client) {
  static OidcApp addAt(Server server) {
    return new OidcApp(OidcClient.addAt(server));
  }

  static JsonNode publishedKeys(Server server) {
    JsonNode provider = get(server, "/.well-known/openid-configuration");
    return get(server, provider.get("jwks_uri").asString()).get("keys");
  }

  static String emailBehind(Server server, JsonNode tokens) {
    return accepted(OidcClient.userInfo(server, tokens)).get("email").asString();
  }

  String id() {
    return client.id();
  }

  JsonNode signIn(Visitor browser) {
    return accepted(client.redeem(browser.server(), client.authorize(browser, "openid+email")));
  }

  JsonNode refresh(Server server, JsonNode tokens) {
    return accepted(client.refresh(server, tokens));
  }

  private static JsonNode get(Server server, String url) {
    return accepted(new Visitor(server).send("GET", url, Map.of(), ""));
  }

  private static JsonNode accepted(Reply reply) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    return reply.json();
  }
}
