package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.account.AccountFlag.CONFIRMED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.movein.ImportSummary.Counts;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImportAgainTest {
  private final OldSite site = new OldSite();
  private final World world = site.world;
  private final ForeignUser owner = site.user("owner", CONFIRMED);
  private final CredentialId key = site.passkey(owner);

  @Test
  void changesNothingNotEvenWhatHasChangedHere() {
    accepted(site.run());
    Account changed = site.account(owner).orElseThrow().removePassword().disable();
    world.stores.accounts().update(changed);

    ImportSummary again = accepted(site.run());

    assertThat(List.of(again.users(), again.passkeys())).containsOnly(new Counts(0, 1, 0, 0));
    assertThat(site.account(owner)).contains(changed);
    assertThat(
            world
                .stores
                .audit()
                .matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 9))
        .map(AuditEvent::kind)
        .containsExactly(EventKind.USERS_IMPORTED);
  }

  @Test
  void finishesAnInterruptedRunThoughTheUserHasSignedInSince() {
    site.afterWritingUsers =
        () -> {
          throw new IllegalStateException("interrupted");
        };
    assertThatThrownBy(site::run).hasMessage("interrupted");
    site.afterWritingUsers = () -> {};
    assertRefused(site.logIn(owner, key), PasskeyRefusal.UNKNOWN);
    accepted(site.givePassword(owner, World.PASSWORD));

    assertThat(accepted(site.run()).passkeys()).isEqualTo(new Counts(1, 0, 0, 0));
    accepted(site.logIn(owner, key));
  }

  @Test
  void aKeyDeletedHereStaysDeleted() {
    accepted(site.run());
    SignedIn user = accepted(site.logIn(owner, key)).user();
    accepted(world.use(RemoveWayIn.class).keys(user, Set.of(key), world.newBrowser()));

    assertThat(accepted(site.run()).passkeys()).isEqualTo(new Counts(0, 0, 1, 0));
    assertRefused(site.logIn(owner, key), PasskeyRefusal.DELETED);
  }

  @Test
  void aKeyThatAConfirmationReplacedStaysDeleted() {
    ForeignUser unconfirmed = site.user("unconfirmed");
    CredentialId replaced = site.passkey(unconfirmed);
    accepted(site.run());
    accepted(world.use(ConfirmationMail.class).resend(unconfirmed.email().text()));
    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withNewPassword(
                world.mailedCode(), World.twice("another long passphrase"), world.newBrowser()));

    accepted(site.run());

    assertRefused(site.logIn(unconfirmed, replaced), PasskeyRefusal.DELETED);
  }

  @Test
  void aUserWhomAnOperatorDeletedStaysDeleted() {
    accepted(site.run());
    accepted(
        world.use(ManageUsers.class).delete(ForeignUser.idOf(owner.handle()), Actor.COMMAND_LINE));

    ImportSummary again = accepted(site.run());

    assertThat(List.of(again.users(), again.passkeys())).containsOnly(new Counts(0, 0, 1, 0));
    assertThat(site.account(owner)).isEmpty();
  }

  @Test
  void theKeyOfSomeoneWhoDeletedTheirAccountStaysDeleted() {
    accepted(site.run());
    accepted(world.use(DeleteAccount.class).delete(accepted(site.logIn(owner, key)).user()));

    assertThat(accepted(site.run()).passkeys()).isEqualTo(new Counts(0, 0, 1, 0));
  }

  @Test
  void aDeletionThatOnlyTheLogKnowsOfHoldsToo() {
    ForeignUser gone = site.user("gone", CONFIRMED);
    site.passkey(gone);
    accepted(site.run());
    AuditLog log = world.use(AuditLog.class);
    Account deleted = site.account(gone).orElseThrow();
    world.stores.accounts().remove(deleted.id());
    log.write(EventKind.USER_DELETED, deleted, "", Actor.COMMAND_LINE);
    IntStream.range(0, 1000)
        .forEach(i -> log.write(EventKind.USER_DELETED, "", Actor.COMMAND_LINE));
    world.stores.passkeys().remove(key);
    log.write(EventKind.PASSKEY_DELETED, site.account(owner).orElseThrow(), "", Actor.COMMAND_LINE);

    assertThat(accepted(site.run()).passkeys()).isEqualTo(new Counts(0, 0, 2, 0));
  }

  @Test
  void oneBadRowInEachFileKeepsEverythingOut() {
    site.users.add(new ForeignExport.Row<>(9, Outcome.refused(MoveInRefusal.NOT_ADDRESS)));
    site.passkeys.add(new ForeignExport.Row<>(9, Outcome.refused(MoveInRefusal.NOT_JSON)));

    assertRefused(site.run(), MoveInRefusal.ROWS_INVALID);
  }
}
