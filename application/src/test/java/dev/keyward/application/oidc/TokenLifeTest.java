package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.oidc.ExchangeTokens.Tokens;
import dev.keyward.application.testing.FakeSigner;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.OidcRefusal;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TokenLifeTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);
  private final Tokens tokens = app.signIn(owner);
  private final ManageUsers users = world.use(ManageUsers.class);

  @Test
  void aRefreshTokenRotatesAndItsReuseEndsItsSuccessors() {
    Tokens next = accepted(app.refresh(tokens.refresh()));
    assertThat(next.refresh()).isNotEqualTo(tokens.refresh());
    assertThat(world.use(FakeSigner.class).contentOf(next.idToken()).token().nonce()).isEmpty();
    accepted(app.userOf(next.access()));

    world.pass(Duration.ofSeconds(10));
    assertRefused(app.refresh(tokens.refresh()), OidcRefusal.GRANT_REUSED);
    app.assertDead(next);
  }

  @Test
  void twoRefreshesWithinTheGraceBothWorkAndDoNotForkTheSignIn() {
    Tokens one = accepted(app.refresh(tokens.refresh()));
    world.pass(Duration.ofSeconds(10).minusMillis(1));
    Tokens other = accepted(app.refresh(tokens.refresh()));
    world.pass(Duration.ofMinutes(1));

    app.assertLive(one);
    app.assertLive(other);
    app.assertLive(accepted(app.refresh(other.refresh())));
    world.pass(Duration.ofMinutes(1));
    assertRefused(app.refresh(one.refresh()), OidcRefusal.GRANT_REUSED);
  }

  @Test
  void aLateCallerCatchesUpWithOneWhoHasRefreshedTwice() {
    Tokens ahead = accepted(app.refresh(accepted(app.refresh(tokens.refresh())).refresh()));

    assertThat(accepted(app.refresh(tokens.refresh())).refresh()).isEqualTo(ahead.refresh());
  }

  @Test
  void reuseWithinTheGraceDoesNotProlongIt() {
    accepted(app.refresh(tokens.refresh()));
    world.pass(Duration.ofSeconds(6));
    accepted(app.refresh(tokens.refresh()));
    world.pass(Duration.ofSeconds(6));

    assertRefused(app.refresh(tokens.refresh()), OidcRefusal.GRANT_REUSED);
  }

  @Test
  void aRefreshCannotAddScopesAndTryingCostsNothing() {
    assertRefused(
        world
            .use(ExchangeTokens.class)
            .refresh(app.client(), tokens.refresh().text(), Set.of(Scope.OFFLINE_ACCESS)),
        OidcRefusal.SCOPE_NOT_GRANTED);
    accepted(app.refresh(tokens.refresh()));
  }

  @Test
  void anAccessTokenLastsAnHourAndARefreshTokenThirtyDays() {
    world.pass(Duration.ofHours(1).minusMillis(1));
    accepted(app.userOf(tokens.access()));
    world.pass(Duration.ofMillis(1));
    assertRefused(app.userOf(tokens.access()), OidcRefusal.TOKEN_INVALID);

    world.pass(Duration.ofDays(30).minusHours(1));
    app.assertDead(tokens);
  }

  @Test
  void aSignInEndsAfterNinetyDaysHoweverBusy() {
    Tokens latest = tokens;
    for (int month = 0; month < 3; month++) {
      world.pass(Duration.ofDays(30).minusMinutes(1));
      latest = accepted(app.refresh(latest.refresh()));
    }
    world.pass(Duration.ofMinutes(3));

    app.assertDead(latest);
  }

  @Test
  void enablingAnAccountAgainBringsNoTokenBack() {
    Token code = app.code(owner);

    accepted(users.disable(owner.account().id(), Actor.COMMAND_LINE));
    accepted(users.enable(owner.account().id(), Actor.COMMAND_LINE));

    app.assertDead(tokens);
    assertRefused(app.redeem(code), OidcRefusal.GRANT_INVALID);
  }

  @Test
  void aGrantThatOutlivedTheDisablingIsRefusedToo() {
    world.stores.accounts().update(owner.account().disable());

    app.assertDead(tokens);
  }

  @Test
  void leavingTheGroupHoldsFromTheNextRequest() {
    TestApp limited = TestApp.confidential(world, "staff");
    accepted(
        users.regroup(
            owner.account().id(), groups -> Set.of(new GroupName("staff")), Actor.COMMAND_LINE));
    Tokens asStaff = limited.signIn(owner);
    Token code = limited.code(owner);

    accepted(
        users.regroup(
            owner.account().id(), groups -> Set.of(new GroupName("guests")), Actor.COMMAND_LINE));

    limited.assertDead(asStaff);
    assertRefused(limited.redeem(code), OidcRefusal.GRANT_INVALID);
    assertRefused(limited.authorize(owner, TestApp.TERMS), OidcRefusal.NOT_IN_GROUP);
    accepted(app.userOf(tokens.access()));
  }

  @Test
  void anAppThatRevokesOneTokenEndsThatSignIn() {
    world.use(IssuedTokens.class).revoke(app.client(), tokens.access().text());

    app.assertDead(tokens);
  }

  @Test
  void aUserRevokesAllTheirSignInsToOneApp() {
    OwnApps own = world.use(OwnApps.class);
    Tokens second = app.signIn(owner);
    Tokens strangers = app.signIn(world.person("stranger@example.org"));
    world.pass(Duration.ofSeconds(1));
    TestApp other = TestApp.withoutSecret(world);
    other.signIn(owner);
    assertThat(own.list(owner.account().id()))
        .map(OwnApps.App::client)
        .containsExactly(other.client(), app.client());

    accepted(own.revoke(owner.user(), app.client().id(), owner.browser));

    app.assertDead(tokens);
    app.assertDead(second);
    accepted(app.userOf(strangers.access()));
    assertThat(own.list(owner.account().id()))
        .map(OwnApps.App::client)
        .containsExactly(other.client());
    world.pass(Duration.ofDays(30));
    assertThat(own.list(owner.account().id())).isEmpty();
  }
}
