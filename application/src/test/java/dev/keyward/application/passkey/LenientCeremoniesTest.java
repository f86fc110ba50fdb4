package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.Stay;
import java.time.Duration;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientCeremoniesTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final AddPasskey add = world.use(AddPasskey.class);

  @ParameterizedTest
  @CsvSource({
    "SILENT, NONE, true",
    "SECURITY_KEY, NONE, false",
    "SECURITY_KEY, PRESENT, true",
    "PROMPTED, NONE, false",
    "PROMPTED, PRESENT, false"
  })
  void eachWayAsksForItsOwnCheck(AddPasskey.Way way, UserCheck made, boolean enough) {
    assertThat(finish(way, world.verifier.checkingOnly(made, start(way))).ifAccepted().isPresent())
        .isEqualTo(enough);
  }

  @Test
  void aChallengeServesOnlyItsOwnWay() {
    for (AddPasskey.Way issued : AddPasskey.Way.values()) {
      for (AddPasskey.Way used : EnumSet.complementOf(EnumSet.of(issued))) {
        assertRefused(finish(used, start(issued)), ChallengeRefusal.OTHER_PURPOSE);
      }
    }
  }

  @Test
  void theSilentChallengeSignsNobodyIn() {
    String posted = owner.answer(owner.addPasskey(), start(AddPasskey.Way.SILENT));

    assertRefused(
        world.use(PasskeySignIn.class).finish(posted, Stay.THIS_VISIT, owner.browser),
        ChallengeRefusal.OTHER_PURPOSE);
  }

  @Test
  void itIsIssuedOnlyRightAfterAPassword() {
    SignedIn byPasskey = accepted(owner.logIn(owner.addPasskey())).user();
    assertRefused(
        add.start(byPasskey, AddPasskey.Way.SILENT, owner.browser), SessionRefusal.NOT_BY_PASSWORD);

    world.pass(Duration.ofMinutes(5));
    assertRefused(
        add.start(owner.user(), AddPasskey.Way.SILENT, owner.browser), SessionRefusal.NOT_RECENT);
  }

  @Test
  void aSecurityKeyNeverSignsInAloneAndIsNotListedAtLogin() {
    CredentialId key = owner.addSecurityKey();

    assertRefused(owner.logIn(key), PasskeyRefusal.SECOND_FACTOR_ONLY);
    assertThat(world.use(PasskeySignIn.class).start(owner.browser, owner.email).allow())
        .map(CredentialHint::id)
        .isNotEmpty()
        .doesNotContain(key);
  }

  private Challenge start(AddPasskey.Way way) {
    return accepted(add.start(owner.user(), way, owner.browser)).challenge();
  }

  private Outcome<Passkey> finish(AddPasskey.Way way, Challenge challenge) {
    return add.finish(
        owner.user(),
        way,
        world.verifier.registration(world.newCredentialId(), challenge),
        owner.browser);
  }
}
