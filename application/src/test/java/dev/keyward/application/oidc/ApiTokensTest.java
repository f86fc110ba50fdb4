package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Introspection, JWT access tokens and client credentials. */
class ApiTokensTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);
  private final TestApp api = TestApp.confidential(world).with(AppSwitch.INTROSPECTION);
  private final ServiceTokens services = world.use(ServiceTokens.class);

  @Test
  void anAppMayAskAboutItsOwnTokensAndAnApiAboutAnyAccessToken() {
    ExchangeTokens.Tokens tokens = app.signIn(owner);
    String access = tokens.access().text();

    assertThat(api.introspect(access).orElseThrow())
        .containsAllEntriesOf(
            Map.of(
                "sub",
                owner.account().id().toString(),
                "client_id",
                app.client().id().text(),
                "scope",
                "openid",
                "username",
                "owner",
                "token_type",
                "Bearer"));
    assertThat(app.introspect(tokens.refresh().text()).orElseThrow())
        .containsEntry("token_type", "refresh_token");
    assertThat(api.introspect(tokens.refresh().text())).isEmpty();
    assertThat(TestApp.confidential(world).introspect(access)).isEmpty();
    assertThat(app.introspect(app.code(owner).text())).isEmpty();
    assertRefused(
        world.use(IssuedTokens.class).introspect(TestApp.withoutSecret(world).client(), access),
        OidcRefusal.SECRET_NEEDED);
  }

  @Test
  void aSpentOrEndedTokenIsNotActive() {
    ExchangeTokens.Tokens tokens = app.signIn(owner);
    accepted(app.refresh(tokens.refresh()));
    assertThat(app.introspect(tokens.refresh().text())).isEmpty();

    owner.logOut();

    assertThat(api.introspect(tokens.access().text())).isEmpty();
  }

  @Test
  void aJwtIsAnAccessTokenLikeAnyOtherButShorterLived() {
    AccessToken jwt = app.with(AppSwitch.JWT_ACCESS_TOKENS).signIn(owner).access();

    assertThat(world.use(FakeSigner.class).claimsOf(jwt.text()))
        .containsKeys(
            "sub", "aud", "client_id", "exp", "iat", "jti", "scope", "auth_time", "acr", "groups");
    accepted(app.userOf(jwt));
    assertRefused(app.userOf(jwt.text() + "0"), OidcRefusal.TOKEN_INVALID);
    world.pass(Duration.ofMinutes(15));
    assertRefused(app.userOf(jwt), OidcRefusal.TOKEN_INVALID);
  }

  @Test
  void clientCredentialsTakeTheSwitchAndGiveOnlyTheAppsScopes() {
    assertRefused(services.issue(app.client(), List.of()), OidcRefusal.GRANT_TYPE_NOT_ALLOWED);
    app.with(AppSwitch.CLIENT_CREDENTIALS);
    assertRefused(
        services.issue(app.client(), List.of("read", "openid")), OidcRefusal.SCOPE_NOT_ALLOWED);

    AccessToken token = accepted(services.issue(app.client(), List.of("read")));

    assertThat(accepted(services.issue(app.client(), List.of())).scopes())
        .containsExactly("read", "write");
    assertThat(api.introspect(token.text()).orElseThrow())
        .containsEntry("sub", app.client().id().text())
        .containsEntry("scope", "read");
    assertThat(TestApp.confidential(world).introspect(token.text())).isEmpty();
    assertRefused(app.userOf(token), OidcRefusal.TOKEN_INVALID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"expiry", "revocation", "new secret", "switch off", "scope taken", "removal"})
  void anAppsOwnTokenEndsWith(String ending) {
    ClientId id = app.with(AppSwitch.CLIENT_CREDENTIALS).client().id();
    String token = accepted(services.issue(app.client(), List.of())).text();
    world.use(IssuedTokens.class).revoke(api.client(), token);
    assertThat(api.introspect(token)).isPresent();

    switch (ending) {
      case "expiry" -> world.pass(Duration.ofHours(1));
      case "revocation" -> world.use(IssuedTokens.class).revoke(app.client(), token);
      case "new secret" ->
          accepted(world.use(ManageClients.class).rotateSecret(id, Actor.COMMAND_LINE));
      case "switch off" -> app.with();
      case "scope taken" ->
          app.with(
              new AppOptions(
                  ClaimRelease.ALL,
                  Requirement.NONE,
                  Set.of(AppSwitch.CLIENT_CREDENTIALS),
                  "",
                  "",
                  List.of("read")));
      default -> accepted(world.use(ManageClients.class).remove(id, Actor.COMMAND_LINE));
    }

    assertThat(api.introspect(token)).isEmpty();
  }
}
