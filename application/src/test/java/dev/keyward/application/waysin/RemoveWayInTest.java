package dev.keyward.application.waysin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.Admission;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.waysin.WaysIn;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RemoveWayInTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");

  @Test
  void theLastPasswordStaysWhateverSecondFactorsThereAre() {
    owner.addSecurityKey();
    owner.addApp();
    owner.createRecoveryCodes();

    assertRefused(removePassword(), WaysInRefusal.LAST_WAY_IN);
    accepted(owner.logIn());
  }

  @Test
  void theLastPasskeyStaysEvenForARequestThatStillSawThePassword() {
    CredentialId key = owner.addPasskey();
    SignedIn earlier = owner.user();
    accepted(removePassword());

    assertRefused(
        world.use(RemoveWayIn.class).keys(earlier, Set.of(key), owner.browser),
        WaysInRefusal.LAST_WAY_IN);
    assertRefused(owner.logIn(), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
    accepted(owner.logIn(key));
  }

  @Test
  void severalKeysGoTogetherOrNotAtAll() {
    CredentialId first = owner.addPasskey();
    CredentialId second = owner.addPasskey();
    accepted(removePassword());

    assertRefused(remove(first, second), WaysInRefusal.LAST_WAY_IN);
    assertRefused(
        remove(first, world.person("stranger@example.org").addPasskey()), PasskeyRefusal.NOT_FOUND);
    assertThat(world.stores.passkeys().ownedBy(owner.account().id())).hasSize(2);
  }

  @Test
  void aPasswordDoesNotCountWherePasswordsAreOff() {
    CredentialId key = owner.addPasskey();
    world.provide(PasswordPolicy.OFF);

    assertRefused(remove(key), WaysInRefusal.LAST_WAY_IN);
  }

  @Test
  void theLastSecondFactorStaysWhileItIsOn() {
    owner.addApp();
    owner.turnSecondFactorOn();
    RemoveWayIn remove = world.use(RemoveWayIn.class);

    assertRefused(remove.app(owner.user(), owner.browser), WaysInRefusal.LAST_SECOND_FACTOR);
    CredentialId key = owner.addSecurityKey();
    accepted(remove.app(owner.user(), owner.browser));
    assertRefused(remove(key), WaysInRefusal.LAST_SECOND_FACTOR);
  }

  @Test
  void turningItOnNeedsAFactorAndEndsOtherSessions() {
    Admission other = accepted(owner.logIn());
    owner.createRecoveryCodes();
    assertRefused(
        world.use(Safeguards.class).turnSecondFactorOn(owner.user(), owner.browser),
        WaysInRefusal.NO_SECOND_FACTOR);

    owner.addApp();
    owner.turnSecondFactorOn();

    assertThat(world.use(Sessions.class).resume(other.token())).isEmpty();
  }

  @Test
  void removingThePasswordEndsOtherSessions() {
    owner.addPasskey();
    Admission other = accepted(owner.logIn());

    accepted(removePassword());

    assertThat(world.use(Sessions.class).resume(other.token())).isEmpty();
    assertThat(world.use(Sessions.class).resume(owner.admission.token())).isPresent();
  }

  private Outcome<WaysIn> removePassword() {
    return world.use(RemoveWayIn.class).password(owner.user(), owner.browser);
  }

  private Outcome<WaysIn> remove(CredentialId... keys) {
    return world.use(RemoveWayIn.class).keys(owner.user(), Set.of(keys), owner.browser);
  }
}
