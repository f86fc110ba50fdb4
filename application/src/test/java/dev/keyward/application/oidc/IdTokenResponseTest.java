package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class IdTokenResponseTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.withoutSecret(world);

  @Test
  void itTakesTheSwitchAndANonceButNoPkce() {
    assertRefused(ask(Optional.of("nonce")), OidcRefusal.ID_TOKEN_NOT_ALLOWED);
    app.with(AppSwitch.ID_TOKEN_RESPONSE);
    assertRefused(ask(Optional.empty()), OidcRefusal.NONCE_REQUIRED);

    IdToken token =
        world.use(FakeSigner.class).contentOf(accepted(ask(Optional.of("nonce")))).token();

    assertThat(token.nonce()).contains("nonce");
    assertThat(token.claims()).containsEntry("preferred_username", "owner");
    assertThat(world.use(OwnApps.class).list(owner.account().id())).hasSize(1);
  }

  @Test
  void aGroupThatWasLostSinceTheRequestBeganCounts() {
    TestApp limited = TestApp.confidential(world, "admin").with(AppSwitch.ID_TOKEN_RESPONSE);
    SignedIn stale =
        new SignedIn(owner.account().inGroups(Set.of(GroupName.ADMIN)), owner.user().session());

    assertRefused(
        world
            .use(Authorize.class)
            .issueIdToken(
                limited.client(), request(Optional.of("nonce")), Optional.of(stale), owner.browser),
        OidcRefusal.NOT_IN_GROUP);
  }

  private Outcome<String> ask(Optional<String> nonce) {
    return world
        .use(Authorize.class)
        .issueIdToken(app.client(), request(nonce), Optional.of(owner.user()), owner.browser);
  }

  private static AuthorizationRequest request(Optional<String> nonce) {
    return new AuthorizationRequest(
        Set.of(Scope.OPENID),
        new CodeTerms(TestApp.CALLBACK, Optional.empty(), nonce),
        Instant.EPOCH,
        Optional.empty());
  }
}
