package dev.keyward.application.oidc;

import static dev.keyward.application.oidc.TestApp.CALLBACK;
import static dev.keyward.application.oidc.TestApp.GOODBYE;
import static dev.keyward.application.oidc.TestApp.TERMS;
import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AppLogoutTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);
  private final ExchangeTokens.Tokens tokens = app.signIn(owner);
  private final Optional<String> hint = Optional.of(tokens.idToken());
  private final AppLogout logout = world.use(AppLogout.class);

  @Test
  void onlyAHintFromThisSessionSparesTheQuestion() {
    AppLogout.Checked hinted = checked(hint);

    assertThat(hinted.needsConfirmationBy(owner.user())).isFalse();
    assertThat(checked(Optional.empty()).needsConfirmationBy(owner.user())).isTrue();
    assertThat(hinted.needsConfirmationBy(world.person("stranger@example.org").user())).isTrue();
    world.pass(Duration.ofSeconds(1));
    assertThat(hinted.needsConfirmationBy(accepted(owner.logIn()).user())).isTrue();
  }

  @Test
  void aHintMustBeOursAndTheNamedClients() {
    Optional<ClientId> other = Optional.of(TestApp.withoutSecret(world).client().id());

    assertDropped(
        logout.check(Optional.of("forged"), other, Optional.of(CALLBACK)),
        OidcRefusal.HINT_INVALID);
    assertDropped(logout.check(hint, other, Optional.of(CALLBACK)), OidcRefusal.HINT_INVALID);
  }

  private void assertDropped(AppLogout.Checked request, OidcRefusal flaw) {
    assertThat(request.flaw().map(Refusal::reason)).contains(flaw);
    assertThat(request.returnTo()).isEmpty();
    assertThat(request.needsConfirmationBy(owner.user())).isTrue();
  }

  @Test
  void theReturnAddressMustBeRegisteredForThatClient() {
    Optional<ClientId> other = Optional.of(TestApp.withoutSecret(world).client().id());

    assertThat(logout.check(hint, Optional.empty(), Optional.of(GOODBYE)).returnTo())
        .contains(GOODBYE);
    assertThat(logout.check(hint, Optional.empty(), Optional.of(GOODBYE)).flaw()).isEmpty();
    assertThat(logout.check(Optional.empty(), other, Optional.of(CALLBACK)).returnTo())
        .contains(CALLBACK);
    assertThat(
            List.of(
                logout.check(hint, Optional.empty(), Optional.of(GOODBYE + "/")),
                logout.check(Optional.empty(), other, Optional.of(GOODBYE))))
        .allSatisfy(request -> assertDropped(request, OidcRefusal.LOGOUT_URI_NOT_REGISTERED));
    assertDropped(
        logout.check(Optional.empty(), Optional.empty(), Optional.of(GOODBYE)),
        OidcRefusal.LOGOUT_APP_NOT_NAMED);
  }

  @Test
  void logoutEndsTheTokensUnlessTheyAreForOfflineAccess() {
    AuthorizationRequest request =
        new AuthorizationRequest(
            Set.of(Scope.OFFLINE_ACCESS), TERMS, Instant.EPOCH, Optional.empty());
    ExchangeTokens.Tokens offline = accepted(app.redeem(accepted(app.authorize(owner, request))));

    logout.endGrant(checked(hint), owner.user());
    logout.endGrant(checked(Optional.of(offline.idToken())), owner.user());

    app.assertDead(tokens);
    accepted(app.refresh(offline.refresh()));
  }

  private AppLogout.Checked checked(Optional<String> idToken) {
    return logout.check(idToken, Optional.empty(), Optional.empty());
  }

  @Test
  void someoneElsesIdTokenEndsNothing() {
    ExchangeTokens.Tokens owners = app.signIn(owner);

    logout.endGrant(
        checked(Optional.of(owners.idToken())), world.person("stranger@example.org").user());

    accepted(app.userOf(owners.access()));
  }
}
