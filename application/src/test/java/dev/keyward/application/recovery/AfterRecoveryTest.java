package dev.keyward.application.recovery;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.SetPassword;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.waysin.Lost;
import dev.keyward.domain.waysin.WaysIn;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AfterRecoveryTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final CredentialId lostKey = owner.addPasskey();

  @Test
  void thePasswordAndTheAppCanGoWithTheKey() {
    owner.addApp();
    CredentialId newKey = owner.addPasskey();

    accepted(remove(new Lost(Set.of(lostKey), /* password= */ true, /* app= */ true)));

    WaysIn left = world.use(WaysInLookup.class).of(owner.account());
    assertThat(left.keys()).extracting(Passkey::id).containsExactly(newKey);
    assertThat(left.hasPassword() || left.hasApp()).isFalse();
  }

  @Test
  void aLostKeyGoesEvenWhenItIsTheLastSecondFactor() {
    owner.turnSecondFactorOn();

    accepted(remove(new Lost(Set.of(lostKey), /* password= */ false, /* app= */ false)));

    assertRefused(owner.logIn(lostKey), PasskeyRefusal.DELETED);
    accepted(owner.logIn());
  }

  @Test
  void whatTheLostKeyAddedSinceTheRecoveryGoesWithItButNotWhatTheOwnerAdded() {
    owner.switchTo(lostKey);
    CredentialId earlier = owner.addPasskey();
    CredentialId fresh = accepted(owner.recoverWithPasskey(owner.askForRecovery()));
    Admission recovered = owner.admission;
    world.pass(Duration.ofSeconds(1));
    owner.switchTo(fresh);
    CredentialId ownersOther = owner.addPasskey();
    owner.switchTo(lostKey);
    owner.switchTo(owner.addPasskey());
    owner.addPasskey();
    owner.addApp();
    owner.createRecoveryCodes();
    SignedIn finder = owner.user();
    owner.admission = recovered;

    accepted(remove(new Lost(Set.of(lostKey), /* password= */ false, /* app= */ false)));

    WaysIn left = world.use(WaysInLookup.class).of(owner.account());
    assertThat(left.keys()).map(Passkey::id).containsExactlyInAnyOrder(earlier, fresh, ownersOther);
    assertThat(left.hasApp()).isFalse();
    assertThat(left.recoveryCodes()).isZero();
    assertThat(world.isLive(finder)).isFalse();
  }

  @Test
  void theOwnersNewKeyStaysThoughTheyHaveConfirmedTheirIdentitySince() {
    SignedIn recovered =
        accepted(owner.recoverWithPassword(owner.linkFor(owner.createRecoveryCodes().get(0))))
            .user();
    world.pass(Duration.ofSeconds(1));
    CredentialId own = owner.addPasskey();
    SignedIn confirmed = owner.switchTo(own);
    world.use(LogOut.class).inFavourOf(confirmed.session(), recovered.session());
    Lost codes =
        new Lost(Set.of(), /* password= */ false, /* app= */ false, /* codes= */ true, Set.of());

    WaysIn left =
        accepted(
            world
                .use(RemoveLost.class)
                .remove(confirmed, codes, recovered.session().startedAt(), owner.browser));

    assertThat(left.keys()).map(Passkey::id).contains(own);
  }

  @Test
  void forAnHourTheLostKeyCannotTakeTheAddress() {
    accepted(owner.recoverWithPassword(owner.askForRecovery()));
    SignedIn finder = accepted(owner.logIn(lostKey)).user();
    ChangeEmail change = world.use(ChangeEmail.class);
    world.deliverMail();
    accepted(change.request(finder, "finder@example.org"));
    String link = world.mailedCode();

    assertRefused(change.confirm(finder, link, owner.browser), SessionRefusal.RECOVERY_UNDER_WAY);
    world.pass(Duration.ofHours(1));
    accepted(change.confirm(finder, link, owner.browser));
  }

  @Test
  void aFirstPasswordThatTheLostKeySetGoesWithIt() {
    accepted(world.use(RemoveWayIn.class).password(owner.user(), owner.browser));
    accepted(owner.recoverWithPasskey(owner.linkFor(owner.createRecoveryCodes().get(0))));
    world.pass(Duration.ofSeconds(1));
    accepted(
        world
            .use(SetPassword.class)
            .set(
                accepted(owner.logIn(lostKey)).user(), World.twice(World.PASSWORD), owner.browser));

    WaysIn left =
        accepted(remove(new Lost(Set.of(lostKey), /* password= */ false, /* app= */ false)));

    assertThat(owner.account().password()).isEmpty();
    assertThat(left.recoveryCodes()).isEqualTo(9);
  }

  @Test
  void theOwnerIsToldOfEachNewCredential() {
    accepted(owner.recoverWithPassword(owner.askForRecovery()));
    assertThat(world.deliverMail())
        .map(Mail::kind)
        .containsExactlyInAnyOrder(MailKind.PASSWORD_SET, MailKind.RECOVERED);

    accepted(owner.recoverWithPasskey(owner.askForRecovery()));
    assertThat(world.deliverMail())
        .map(Mail::kind)
        .containsExactlyInAnyOrder(MailKind.PASSKEY_ADDED, MailKind.RECOVERED);
  }

  @Test
  void nothingGoesWhenNoWayInWouldBeLeft() {
    assertRefused(
        remove(new Lost(Set.of(lostKey), /* password= */ true, /* app= */ false)),
        WaysInRefusal.LAST_WAY_IN);
    accepted(owner.logIn(lostKey));
  }

  @Test
  void newCodesCancelARecoveryThatAnOldOneBegan() {
    Token begun =
        accepted(
            world
                .use(StartRecovery.class)
                .byCode(
                    owner.email.text(), owner.createRecoveryCodes().get(0), world.newBrowser()));

    owner.createRecoveryCodes();

    assertRefused(
        world.use(RecoveryLinks.class).inspect(begun.text()), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aStrangerCanBlockNeitherWayOfRecovering() {
    String code = owner.createRecoveryCodes().get(0);
    for (int attempt = 0; attempt < 12; attempt++) {
      world.use(ConfirmationMail.class).resend(owner.email.text());
      world.use(StartRecovery.class).byCode(owner.email.text(), "wrong", world.newBrowser());
    }

    accepted(world.use(StartRecovery.class).byMail(owner.email.text()));
    accepted(world.use(StartRecovery.class).byCode(owner.email.text(), code, owner.browser));
  }

  @Test
  void aKeyThatThePolicyRefusesIsNoWayIn() {
    world.verifier.sync = SyncPolicy.DEVICE_BOUND_ONLY;

    assertRefused(
        world.use(RemoveWayIn.class).password(owner.user(), owner.browser),
        WaysInRefusal.LAST_WAY_IN);
  }

  private Outcome<WaysIn> remove(Lost lost) {
    return world
        .use(RemoveLost.class)
        .remove(owner.user(), lost, owner.user().session().startedAt(), owner.browser);
  }
}
