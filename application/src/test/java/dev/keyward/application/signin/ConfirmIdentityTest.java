package dev.keyward.application.signin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Totp;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConfirmIdentityTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final ConfirmIdentity confirm = world.use(ConfirmIdentity.class);

  @Test
  void theRightPasswordMakesASessionRecent() {
    world.pass(Duration.ofMinutes(6));

    assertRefused(byPassword("wrong", ""), AccountRefusal.WRONG_PASSWORD);
    assertThat(accepted(byPassword(World.PASSWORD, "")).user().session().isRecent(world.now()))
        .isTrue();
  }

  @Test
  void aSecondFactorIsNeededHereToo() {
    Totp app = owner.addApp();
    owner.turnSecondFactorOn();

    assertRefused(byPassword(World.PASSWORD, ""), SecondFactorRefusal.CODE_MISSING);
    accepted(byPassword(World.PASSWORD, app.codeAt(world.now())));
  }

  @Test
  void onlyOnesOwnVerifiedPasskeyWillDo() {
    CredentialId key = owner.addPasskey();
    CredentialId securityKey = owner.addSecurityKey();
    Person stranger = world.person("stranger@example.org");
    CredentialId strangers = stranger.addPasskey();

    assertRefused(
        byPasskey(stranger.answer(strangers, challengeFor(stranger))), ChallengeRefusal.OTHER_USER);
    assertRefused(
        byPasskey(owner.answer(securityKey, challengeFor(owner))),
        PasskeyRefusal.SECOND_FACTOR_ONLY);
    assertRefused(
        byPasskey(
            owner.answer(key, world.verifier.checkingOnly(UserCheck.PRESENT, challengeFor(owner)))),
        PasskeyRefusal.USER_NOT_VERIFIED);
    accepted(byPasskey(owner.answer(key, challengeFor(owner))));
  }

  private Challenge challengeFor(Person person) {
    return accepted(confirm.askForPasskey(person.user(), owner.browser)).challenge();
  }

  private Outcome<Admission> byPasskey(String posted) {
    return confirm.byPasskey(owner.user(), posted, owner.browser);
  }

  private Outcome<Admission> byPassword(String password, String code) {
    return confirm.byPassword(
        owner.user(), new Password(password), new SecondFactorProof.Code(code), owner.browser);
  }

  @Test
  void aSecurityKeyIsNotAskedFor() {
    Person holder = world.person("holder@example.org");
    holder.addSecurityKey();

    assertRefused(
        world.use(ConfirmIdentity.class).askForPasskey(holder.user(), holder.browser),
        PasskeyRefusal.NONE_HELD);
  }
}
