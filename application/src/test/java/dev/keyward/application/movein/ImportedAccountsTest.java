package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.PASSWORD;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.application.testing.World.twice;
import static dev.keyward.domain.account.AccountFlag.CONFIRMED;
import static dev.keyward.domain.account.AccountFlag.DISABLED;
import static dev.keyward.domain.account.AccountFlag.SECOND_FACTOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImportedAccountsTest {
  private static final String NEW_PASSWORD = "another long passphrase";

  private final OldSite site = new OldSite();
  private final World world = site.world;
  private final Browser browser = world.newBrowser();

  @Test
  void statesCarryOverAndAreCounted() {
    ForeignUser locked = site.user("locked", CONFIRMED, DISABLED);
    ForeignUser unconfirmed = site.user("unconfirmed");
    CredentialId lockedKey = site.passkey(locked);
    CredentialId unconfirmedKey = site.passkey(unconfirmed);

    ImportSummary summary = accepted(site.run());

    assertThat(List.of(summary.lockedOut(), summary.unconfirmed())).containsOnly(1);
    assertRefused(site.logIn(locked, lockedKey), AccountRefusal.DISABLED);
    assertRefused(site.givePassword(locked, PASSWORD), AccountRefusal.DISABLED);
    assertRefused(site.logIn(unconfirmed, unconfirmedKey), AccountRefusal.IMPORTED_UNCONFIRMED);
    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withPassword(confirmationLink(unconfirmed), new Password(PASSWORD), browser));
    accepted(site.logIn(unconfirmed, unconfirmedKey));
  }

  @Test
  void theFirstRightPasswordReplacesTheOldHash() {
    ForeignUser owner = site.user("owner", CONFIRMED);
    accepted(site.run());

    assertRefused(site.givePassword(owner, "wrong"), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
    assertThat(site.account(owner).flatMap(Account::password))
        .contains(new PasswordHash("old " + PASSWORD));
    accepted(site.givePassword(owner, PASSWORD));
    assertThat(site.account(owner).flatMap(Account::password).map(site.world.hasher::isOutdated))
        .contains(false);
    accepted(site.givePassword(owner, PASSWORD));
  }

  @Test
  void withTwoFactorAPasskeyIsEnoughAndAPasswordIsNot() {
    ForeignUser owner = site.user("owner", CONFIRMED, SECOND_FACTOR);
    CredentialId key = site.passkey(owner);

    assertThat(accepted(site.run()).needRecoveryLink()).isZero();

    assertNoSessionFrom(owner, PASSWORD);
    accepted(site.logIn(owner, key));
  }

  @Test
  void withTwoFactorAndNoPasskeyNeitherPasswordNorMailboxGetsIn() {
    ForeignUser owner = site.user("owner", CONFIRMED, SECOND_FACTOR);

    assertThat(accepted(site.run()).needRecoveryLink()).isOne();

    assertNoSessionFrom(owner, PASSWORD);
    accepted(world.use(StartRecovery.class).byMail(owner.email().text()));
    String link = world.mailedCode();
    FinishRecovery finish = world.use(FinishRecovery.class);
    assertRefused(
        finish.withPassword(link, twice(NEW_PASSWORD), browser),
        SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(finish.askForPasskey(link, browser), SessionRefusal.SECOND_FACTOR_NEEDED);
  }

  @Test
  void confirmingWithTheOldPasswordKeepsTwoFactorOn() {
    ForeignUser owner = site.user("owner", SECOND_FACTOR);
    accepted(site.run());

    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withPassword(confirmationLink(owner), new Password(PASSWORD), browser));

    assertNoSessionFrom(owner, PASSWORD);
  }

  @Test
  void confirmingWithANewPasswordGivesNoPasswordOnlyAccess() {
    ForeignUser owner = site.user("owner", SECOND_FACTOR);
    accepted(site.run());

    world
        .use(ConfirmElsewhere.class)
        .withNewPassword(confirmationLink(owner), twice(NEW_PASSWORD), browser);
    site.givePassword(owner, NEW_PASSWORD);

    Account account = site.account(owner).orElseThrow();
    assertThat(account.flags()).contains(SECOND_FACTOR);
    assertThat(world.stores.sessions().of(account.id())).isEmpty();
  }

  private String confirmationLink(ForeignUser user) {
    accepted(world.use(ConfirmationMail.class).resend(user.email().text()));
    return world.mailedCode();
  }

  private void assertNoSessionFrom(ForeignUser user, String password) {
    assertThat(accepted(site.givePassword(user, password)))
        .isInstanceOf(PasswordSignIn.Result.SecondFactorDue.class);
    assertThat(world.stores.sessions().of(ForeignUser.idOf(user.handle()))).isEmpty();
  }
}
