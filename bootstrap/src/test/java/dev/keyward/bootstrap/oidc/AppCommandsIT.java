package dev.keyward.bootstrap.oidc;

import static dev.keyward.bootstrap.oidc.RegisteredApp.SERVER;
import static dev.keyward.bootstrap.oidc.RegisteredApp.WIKI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What an operator changes by command, and what apps then get. */
class AppCommandsIT {
  private final Member owner = Member.signedIn(SERVER);

  @Test
  void namesAndClaimsReachTheApp() {
    JsonNode set =
        CommandResult.json(
            SERVER,
            "user",
            "set",
            owner.email,
            "--username",
            "Zoe.K",
            "--name",
            "Zoë \"K\" 名前",
            "--email",
            "corrected-" + owner.email);
    CommandResult.json(
        SERVER,
        "claim",
        "set",
        "--user",
        set.get("id").asString(),
        "--type",
        "list",
        "roles",
        "a",
        "b c");

    JsonNode claims = RegisteredApp.claims(WIKI.signIn(owner.browser));

    assertThat(claims.get("preferred_username").asString()).isEqualTo("Zoe.K");
    assertThat(claims.get("name").asString()).isEqualTo("Zoë \"K\" 名前");
    assertThat(claims.get("email").asString()).isEqualTo("corrected-" + owner.email);
    assertThat(claims.get("roles")).hasToString("[\"a\",\"b c\"]");
    assertThat(owner.browser.post("/Account/Manage/DownloadPersonalData").body())
        .contains("Zoe.K", "b c");
    assertThat(CommandResult.of(SERVER, "claim", "set", "--group", "staff", "email", "x").err())
        .contains("standard claim");
  }

  @Test
  void anAppIsChangedAndKeepsItsSecretAndTokens() {
    RegisteredApp app =
        RegisteredApp.add(
            "Before", "--jwt-access-tokens", "--logout-uri", RegisteredApp.CALLBACK + "/bye");
    JsonNode tokens = app.signIn(owner.browser);

    CommandResult set =
        CommandResult.of(
            SERVER,
            "client",
            "set",
            app.id(),
            "--name",
            "After",
            "--claims",
            "by-scope",
            "--no-jwt-access-tokens",
            "--redirect-uri",
            "http://nas.local/cb");

    assertThat(set.out()).contains("name: After", "claims: by-scope", "switches: -", "/bye");
    assertThat(set.err()).contains("http://nas.local/cb is plain http");
    JsonNode refreshed = app.refresh(tokens).json();
    assertThat(refreshed.get("access_token").asString()).doesNotContain(".");
    assertThat(RegisteredApp.claims(refreshed).has("email")).isFalse();
    assertThat(app.authorize(owner.browser).status()).isEqualTo(400);
    assertThat(CommandResult.of(SERVER, "client", "set", app.id(), "--require", "sms").err())
        .contains("use one of none, passkey");
    assertThat(CommandResult.of(SERVER, "client", "add", "--name", "No address").exitCode())
        .isEqualTo(2);
  }
}
