package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.ManageClaims;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.UserName;
import dev.keyward.domain.movein.ForeignLogin;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ImportDetailsAgainTest {
  private static final String[] CREDENTIALS = {
    "authenticator_apps", "recovery_codes", "outside_logins"
  };

  private final OldSite site = new OldSite();
  private final World world = site.world;

  @BeforeEach
  void addProvider() {
    OldUser.addGoogleTo(world);
  }

  @Test
  void completesAnAccountThatCameWithoutDetailsAndThenHasNothingToAdd() {
    importBare();

    assertThat(again().carried()).hasSize(8).containsKeys(CREDENTIALS);

    ImportSummary.Details third = again();
    assertThat(third.carried()).isEmpty();
    assertThat(third.leftBehind()).isEmpty();
  }

  @Test
  void theUserNameThatAppsHaveSeenStays() {
    ForeignUser owner = importBare();
    UserName seen = site.namesOf(owner).userName();

    assertThat(again().leftBehind()).containsExactly(entry("user_names", 1));
    assertThat(site.namesOf(owner).userName()).isEqualTo(seen);
    assertThat(site.namesOf(owner).displayName().text()).isEqualTo("The Owner");
  }

  @Test
  void aGroupAClaimAndANameThatWereRemovedStayRemoved() {
    ForeignUser owner = OldUser.withEverything().into(site);
    AccountId id = ForeignUser.idOf(owner.handle());
    again();
    accepted(
        world.use(ManageUsers.class).removeFrom(new GroupName("staff"), id, Actor.COMMAND_LINE));
    accepted(world.use(ManageClaims.class).remove(ClaimHolder.of(id), "desk", Actor.COMMAND_LINE));
    accepted(
        world
            .use(CorrectUser.class)
            .apply(
                id,
                new CorrectUser.Changes(Optional.empty(), Optional.of("owner"), Optional.empty()),
                Actor.COMMAND_LINE));

    ImportSummary.Details details = again();

    assertThat(details.carried()).isEmpty();
    assertThat(details.leftBehind()).containsExactly(entry("details_of_accounts_changed_here", 3));
  }

  @Test
  void aSpentCodeStaysSpent() {
    ForeignUser owner = OldUser.withEverything().into(site);
    again();
    accepted(site.logInWithCode(owner, OldUser.CODE));

    again();

    assertRefused(site.logInWithCode(owner, OldUser.CODE), SecondFactorRefusal.CODE_WRONG);
  }

  @Test
  void aSpentCodeKeepsNoOutsideLoginOut() {
    ForeignUser owner = new OldUser("owner").withFactors().into(site);
    again();
    accepted(site.logInWithCode(owner, OldUser.CODE));
    site.users.clear();
    new OldUser("owner").withFactors().login("Google", "g1").into(site);

    assertThat(again().carried()).containsOnlyKeys("outside_logins");
  }

  @Test
  void aUserWhoIsGuardedThereSinceOrCannotGetInIsNamed() {
    site.user("owner", AccountFlag.CONFIRMED);
    again();
    again();
    site.users.clear();
    site.user("owner", AccountFlag.CONFIRMED, AccountFlag.DISABLED, AccountFlag.SECOND_FACTOR);
    site.user("stuck", AccountFlag.CONFIRMED, AccountFlag.SECOND_FACTOR);

    again();

    assertThat(site.doubts)
        .containsExactly(
            new Refusal(
                MoveInRefusal.DIFFERS_HERE,
                "owner@example.org: disabled only there, second-factor only there"),
            new Refusal(MoveInRefusal.NEEDS_RECOVERY_LINK, "stuck@example.org"));
  }

  @Test
  void aRemovedAppStaysRemoved() {
    ForeignUser owner = OldUser.withEverything().into(site);
    site.passkey(owner);
    again();
    SignedIn user = accepted(site.logInWithCode(owner, OldUser.APP.codeAt(world.now()))).user();
    accepted(world.use(RemoveWayIn.class).app(user, world.newBrowser()));

    assertThat(again().carried()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "RECOVERED",
        "EMAIL_CONFIRMED",
        "PASSWORD_SET",
        "SECOND_FACTOR_OFF",
        "DISABLED",
        "OUTSIDE_LOGIN_REMOVED"
      })
  void anAccountThatMayBeInOtherHandsGetsNoCredential(EventKind event) {
    world
        .use(AuditLog.class)
        .write(event, site.account(importBare()).orElseThrow(), "", Actor.COMMAND_LINE);

    assertThat(again().carried()).containsKey("claims").doesNotContainKeys(CREDENTIALS);
  }

  @Test
  void aProviderThatWasAddedByMistakeKeepsNoLoginOut() {
    importBare();
    world.use(AuditLog.class).write(EventKind.PROVIDER_REMOVED, "google", Actor.COMMAND_LINE);

    assertThat(again().carried()).containsKey("outside_logins");
  }

  @Test
  void aLoginFromAnotherIssuerOfTheSameNameStaysBehind() {
    new OldUser("owner")
        .login(new ForeignLogin("google", "g1", Optional.of("https://other.example")))
        .into(site);

    assertThat(again().leftBehind()).containsEntry("logins_of_providers_not_set_up", 1);
  }

  @Test
  void aNamesakeByIdFromAnotherSiteGivesNothing() {
    importBare();
    site.users.clear();
    site.passkey(OldUser.withEverything().at("someone@example.com").into(site));

    ImportSummary summary = accepted(site.run());

    assertThat(summary.details().carried()).isEmpty();
    assertThat(summary.passkeys()).isEqualTo(new ImportSummary.Counts(0, 0, 1, 0));
  }

  @Test
  void anAccountThatNoImportMadeGetsNothing() {
    world
        .stores
        .accounts()
        .update(site.account(importBare()).orElseThrow().without(AccountFlag.IMPORTED));

    assertThat(again().carried()).isEmpty();
  }

  @Test
  void nothingIsAddedWhenTheLogDoesNotReachBackToTheAccountsImport() {
    ForeignUser owner = OldUser.withEverything().into(site);
    world.stores.accounts().add(owner.toAccount(Optional.empty(), world.now()));
    assertThat(again().carried()).isEmpty();

    world.pass(Duration.ofDays(400));
    world.use(AuditLog.class).write(EventKind.USERS_IMPORTED, "", Actor.COMMAND_LINE);

    assertThat(again().carried()).isEmpty();
  }

  @Test
  void aGuidInCapitalsIsTheSameAccount() {
    String id = "0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10";
    ForeignUser capitals = new OldUser(id.toUpperCase(Locale.ROOT)).at("a@example.org").into(site);
    again();
    site.users.clear();
    site.passkey(new OldUser(id).at("a@example.org").in("Staff").into(site));

    ImportSummary summary = accepted(site.run());

    assertThat(summary.users()).isEqualTo(new ImportSummary.Counts(0, 1, 0, 0));
    assertThat(summary.passkeys().added()).isOne();
    assertThat(site.groupsOf(capitals)).containsExactly("staff");
  }

  /** Leaves the whole user in the export. */
  private ForeignUser importBare() {
    OldUser.withEverything().bareInto(site);
    again();
    site.users.clear();
    return OldUser.withEverything().into(site);
  }

  private ImportSummary.Details again() {
    return accepted(site.run()).details();
  }
}
