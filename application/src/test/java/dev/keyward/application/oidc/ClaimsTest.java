package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageClaims;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.IdentityRefusal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an app is told. */
class ClaimsTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final ClaimHolder user = ClaimHolder.of(owner.account().id());
  private final TestApp app = TestApp.confidential(world);

  @Test
  void aNewAppGetsEverythingWhateverTheScope() {
    accepted(set(user, "quota", CustomClaim.Type.NUMBER, "5"));
    ExchangeTokens.Tokens tokens = app.signIn(owner);

    assertThat(app.claimsIn(tokens))
        .isEqualTo(
            Map.of(
                "name",
                "owner",
                "preferred_username",
                "owner",
                "updated_at",
                world.now().getEpochSecond(),
                "email",
                "owner@example.org",
                "email_verified",
                true,
                "groups",
                List.of(),
                "acr",
                "sfa",
                "quota",
                5L));
    assertThat(accepted(app.userOf(tokens.access())))
        .containsOnlyKeys(
            "sub",
            "name",
            "preferred_username",
            "updated_at",
            "email",
            "email_verified",
            "groups",
            "quota");
  }

  @Test
  void anAppWithoutOptionsKeepsTheClaimsAndScopesThatItHad() {
    accepted(set(user, "quota", CustomClaim.Type.NUMBER, "5"));
    world.use(AppOptionsStore.class).remove(app.client().id());

    ExchangeTokens.Tokens tokens = app.tokensFor(owner.user(), Scope.OPENID, Scope.PROFILE);

    assertThat(app.claimsIn(tokens)).containsOnlyKeys("email", "email_verified", "groups");
    assertThat(tokens.scopes()).containsExactly(Scope.OPENID);
    accepted(
        world
            .use(ExchangeTokens.class)
            .refresh(app.client(), tokens.refresh().text(), Set.of(Scope.OPENID, Scope.PROFILE)));
  }

  @ParameterizedTest
  @CsvSource({
    "OPENID, acr",
    "EMAIL, acr email email_verified",
    "GROUPS, acr groups",
    "PROFILE, acr name preferred_username updated_at quota"
  })
  void aStrictAppGetsTheClaimsOfItsScopesOnly(Scope scope, String names) {
    accepted(set(user, "quota", CustomClaim.Type.NUMBER, "5"));

    assertThat(app.releasing(ClaimRelease.BY_SCOPE).claimsIn(app.tokensFor(owner.user(), scope)))
        .containsOnlyKeys(names.split(" "));
  }

  @Test
  void aUsersClaimWinsAndTheirGroupsListsAreJoined() {
    GroupName first = new GroupName("a");
    GroupName second = new GroupName("b");
    accepted(
        world
            .use(ManageUsers.class)
            .regroup(owner.account().id(), held -> Set.of(second, first), Actor.COMMAND_LINE));
    for (GroupName group : List.of(second, first, new GroupName("not-theirs"))) {
      accepted(set(ClaimHolder.of(group), "roles", CustomClaim.Type.LIST, group.text(), "both"));
      accepted(set(ClaimHolder.of(group), "own", CustomClaim.Type.LIST, group.text()));
      accepted(set(ClaimHolder.of(group), "tier", CustomClaim.Type.TEXT, group.text()));
    }
    accepted(set(user, "own", CustomClaim.Type.LIST, "mine"));

    assertThat(app.claimsIn(app.signIn(owner)))
        .containsAllEntriesOf(
            Map.of("roles", List.of("a", "both", "b"), "own", List.of("mine"), "tier", "a"));
  }

  @Test
  void noClaimTakesAStandardOnesPlaceOrOutgrowsATokenOrItsUser() {
    for (String name :
        List.of("sub", "Email", "groups", "acr", "preferred_username", "active", "events")) {
      assertRefused(set(user, name, CustomClaim.Type.TEXT, "x"), IdentityRefusal.CLAIM_IS_STANDARD);
    }
    assertRefused(
        set(user, "_claim_names", CustomClaim.Type.TEXT, "x"), IdentityRefusal.CLAIM_NAME_INVALID);
    assertThat(
            List.of(
                set(user, "a", CustomClaim.Type.NUMBER, "1.5"),
                set(user, "a", CustomClaim.Type.BOOLEAN, "yes"),
                set(user, "a", CustomClaim.Type.TEXT, "one", "two"),
                set(user, "a", CustomClaim.Type.LIST, "a\nb"),
                set(user, "a", CustomClaim.Type.LIST, "a".repeat(300), "b".repeat(300))))
        .allSatisfy(outcome -> assertRefused(outcome, IdentityRefusal.CLAIM_VALUE_INVALID));
    IntStream.range(0, 20)
        .forEach(i -> accepted(set(user, "c" + i, CustomClaim.Type.BOOLEAN, "true")));
    accepted(set(user, "c0", CustomClaim.Type.BOOLEAN, "false"));
    assertRefused(
        set(user, "c20", CustomClaim.Type.BOOLEAN, "true"), IdentityRefusal.TOO_MANY_CLAIMS);

    accepted(world.use(ManageUsers.class).delete(owner.account().id(), Actor.COMMAND_LINE));

    assertRefused(
        world.use(ManageClaims.class).remove(user, "c0", Actor.COMMAND_LINE),
        IdentityRefusal.NO_SUCH_CLAIM);
  }

  private Outcome<CustomClaim> set(
      ClaimHolder holder, String name, CustomClaim.Type type, String... values) {
    return world
        .use(ManageClaims.class)
        .set(holder, name, type, List.of(values), Actor.COMMAND_LINE);
  }
}
