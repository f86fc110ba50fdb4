package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.keyward.application.admin.ManageClaims;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportDetailsTest {
  private final OldSite site = new OldSite();
  private final World world = site.world;

  @Test
  void carriesEverythingAndADryRunCountsTheSameButWritesNothing() {
    OldUser.addGoogleTo(world);
    ForeignUser owner = OldUser.withEverything().into(site);
    AccountId id = ForeignUser.idOf(owner.handle());

    ImportSummary planned =
        accepted(
            site.run(new ImportAccounts.Choices(/* dryRun= */ true, /* skipInvalid= */ false)));
    assertThat(site.account(owner)).isEmpty();
    assertThat(world.use(NameStore.class).find(id)).isEmpty();
    assertThat(world.use(ClaimStore.class).of(List.of(ClaimHolder.of(id)))).isEmpty();
    assertThat(world.use(AuthenticatorAppStore.class).find(id)).isEmpty();
    assertThat(world.use(RecoveryCodeStore.class).count(id)).isZero();
    assertThat(accepted(site.run())).isEqualTo(planned);

    assertThat(planned.details().carried())
        .hasSize(8)
        .allSatisfy((kind, count) -> assertThat(count).isOne());
    assertThat(planned.details().leftBehind()).isEmpty();
    assertThat(planned.needRecoveryLink()).isZero();
    assertThat(site.namesOf(owner).userName().text()).isEqualTo("Owner_1");
    assertThat(site.namesOf(owner).displayName().text()).isEqualTo("The Owner");
    assertThat(world.use(LoginNameStore.class).of(id)).isEqualTo(LoginName.parse("owner_1"));
    assertThat(site.groupsOf(owner)).containsExactly("staff");
    assertThat(site.claimsOf(owner)).containsExactly(entry("desk", "D1"));
    assertThat(world.use(OutsideLoginStore.class).of(id))
        .map(OutsideLogin::identity)
        .containsExactly(new OutsideIdentity(OldUser.ISSUER, "g1"));
    assertThat(world.use(Lineages.class).untrustedOf(id)).contains(Ref.RECOVERY_CODES);
    accepted(site.logInWithCode(owner, OldUser.APP.codeAt(world.now())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"admin", "Admin", " ADMIN ", "/admin", "Ädmin", "ａｄｍｉｎ", "admin!"})
  void aRoleLeadsIntoAdminOnlyWhenAsked(String role) {
    ForeignUser user = new OldUser("a").in(role).into(site);

    accepted(site.run());
    assertThat(site.groupsOf(user)).containsExactly("imported-admin");

    accepted(site.runWith(Map.of(role, "admin"), Map.of()));
    assertThat(site.groupsOf(user)).contains("admin");
  }

  @Test
  void adaptsRolesAndTellsWhichGroupsAreInUse() {
    accepted(
        world
            .use(ManageClaims.class)
            .set(
                ClaimHolder.of(new GroupName("staff")),
                "level",
                CustomClaim.Type.TEXT,
                List.of("2"),
                Actor.COMMAND_LINE));
    ForeignUser user = new OldUser("a").in("Sales Team", "Staff", "Отдел 1", "Old").into(site);

    ImportSummary.Details details = accepted(site.runWith(Map.of("Old", ""), Map.of())).details();

    assertThat(site.groupsOf(user)).containsExactly("sales-team", "staff");
    assertThat(details.leftBehind()).containsExactly(entry("roles_without_a_group", 2));
    assertThat(details.roles())
        .filteredOn(ImportSummary.Role::inUse)
        .map(ImportSummary.Role::name)
        .containsExactly("Staff");
  }

  @Test
  void twoRolesBecomeOneGroupOnlyWhenAsked() {
    ForeignUser first = new OldUser("a").in("C#").into(site);
    new OldUser("b").in("C++").into(site);

    assertRefused(site.run(), MoveInRefusal.GROUP_SHARED);
    assertRefused(site.runWith(Map.of("c#", "sharp"), Map.of()), MoveInRefusal.ROLE_UNKNOWN);
    assertRefused(site.runWith(Map.of("C#", "no group"), Map.of()), AccountRefusal.GROUP_INVALID);
    assertThat(site.account(first)).isEmpty();

    accepted(site.runWith(Map.of("C#", "c"), Map.of()));
    assertThat(site.groupsOf(first)).containsExactly("c");
  }

  @Test
  void countsWhatIsBeyondALimit() {
    OldUser builder =
        new OldUser("a").in(IntStream.range(0, 32).mapToObj(i -> "r" + i).toArray(String[]::new));
    IntStream.range(0, 23).forEach(i -> builder.claim("c" + i, "v"));
    ForeignUser user = builder.into(site);

    assertThat(accepted(site.run()).details().leftBehind())
        .containsOnly(entry("roles_beyond_the_limit", 2), entry("claims_beyond_the_limit", 3));
    assertThat(site.groupsOf(user)).hasSize(30);
    assertThat(site.claimsOf(user)).hasSize(20);
  }

  @Test
  void noClaimTakesThePlaceOfOneThatAppsRelyOn() {
    ForeignUser user =
        new OldUser("a")
            .claim("email_verified", "true")
            .claim("Groups", "admin")
            .claim("sub", "1")
            .claim("given_name", "A")
            .claim("tags", "x", "y", "x")
            .claim("two words", "v")
            .claim("note", "two\nlines")
            .into(site);

    assertThat(accepted(site.run()).details().leftBehind())
        .containsOnly(entry("claims_with_a_standard_name", 3), entry("claims_that_do_not_fit", 2));
    assertThat(site.claimsOf(user))
        .containsOnly(entry("given_name", "A"), entry("tags", List.of("x", "y")));
  }

  @Test
  void aUserNameThatAppsMustNotSeeStillLogsIn() {
    world.use(People.class).namesOf(world.person("taken@example.org").account());
    List<ForeignUser> users =
        List.of(
            new OldUser("a").named("Root").into(site),
            new OldUser("b").named("José M").into(site),
            new OldUser("c").named("Taken").called("C").into(site));

    ImportSummary.Details details = accepted(site.run()).details();

    assertThat(details.leftBehind()).containsExactly(entry("user_names", 3));
    assertThat(details.carried()).containsOnly(entry("login_names", 3), entry("display_names", 1));
    assertThat(users)
        .map(user -> site.namesOf(user).userName().text())
        .containsExactly("a", "b", "c");
  }

  @Test
  void aNameMadeFromAnAddressLeavesALaterRowItsOwn() {
    ForeignUser first = new OldUser("sam").named("SAM@example.org").called("First").into(site);
    ForeignUser second = new OldUser("b").named("Sam").into(site);

    assertThat(accepted(site.run()).details().leftBehind()).isEmpty();
    assertThat(List.of(first, second))
        .map(user -> site.namesOf(user).userName().text())
        .containsExactly("sam2", "Sam");
  }

  @Test
  void whatTwoUsersWantNeitherGets() {
    OldUser.addGoogleTo(world);
    new OldUser("a").named("twin").login("Google", "g").into(site);
    new OldUser("b").named("TWIN").login("google", "g").into(site);

    ImportSummary.Details details = accepted(site.run()).details();

    assertThat(details.carried()).isEmpty();
    assertThat(details.leftBehind())
        .containsOnly(
            entry("login_names", 2), entry("user_names", 2), entry("logins_of_another_account", 2));
  }

  @Test
  void aLoginWaitsForItsProvider() {
    new OldUser("a").login("Company", "c1").login("Company", "not ASCII: é").into(site);

    assertThat(accepted(site.run()).details().missingProviders()).containsExactly("Company");
    assertRefused(
        site.runWith(Map.of(), Map.of("Company", "google")), MoveInRefusal.PROVIDER_UNKNOWN);

    OldUser.addGoogleTo(world);
    ImportSummary.Details details =
        accepted(site.runWith(Map.of(), Map.of("company", "google"))).details();
    assertThat(details.carried()).containsExactly(entry("outside_logins", 1));
    assertThat(details.leftBehind()).containsExactly(entry("logins_that_do_not_fit", 1));
  }

  @Test
  void factorsComeOnlyWithTwoFactorOn() {
    new OldUser("a").withFactors().without(AccountFlag.SECOND_FACTOR).into(site);

    assertThat(accepted(site.run()).details().carried()).isEmpty();
  }

  @Test
  void trustsAddressesOnlyWhenAskedAndAlsoLater() {
    ForeignUser user = new OldUser("a").without(AccountFlag.CONFIRMED).into(site);
    assertThat(accepted(site.run()).unconfirmed()).isOne();
    assertThat(site.account(user).orElseThrow().established()).isFalse();
    ForeignUser later = new OldUser("b").without(AccountFlag.CONFIRMED).into(site);

    assertThat(accepted(site.runTrustingAddresses()).unconfirmed()).isZero();

    assertThat(List.of(user, later))
        .allMatch(each -> site.account(each).orElseThrow().hasUnprovenAddress());
  }

  @Test
  void twoImportedAccountsDoNotSignInUnderOneAddress() {
    new OldUser("a").without(AccountFlag.CONFIRMED).into(site);
    accepted(site.runTrustingAddresses());
    site.users.clear();
    new OldUser("b").at("a@example.org").without(AccountFlag.CONFIRMED).into(site);

    assertRefused(site.runTrustingAddresses(), MoveInRefusal.ROWS_INVALID);
  }

  @Test
  void anInvitationWithoutGroupsKeepsImportedRolesButNotAnEarlierInvitations() {
    ForeignUser user = new OldUser("a").in("Staff").without(AccountFlag.CONFIRMED).into(site);
    accepted(site.run());
    OperatorLinks links = world.use(OperatorLinks.class);

    accepted(links.invite("a@example.org", List.of(), Actor.COMMAND_LINE));
    assertThat(site.groupsOf(user)).containsExactly("staff");

    accepted(links.invite("a@example.org", List.of("admin"), Actor.COMMAND_LINE));
    accepted(links.invite("a@example.org", List.of(), Actor.COMMAND_LINE));
    assertThat(site.groupsOf(user)).isEmpty();
  }
}
