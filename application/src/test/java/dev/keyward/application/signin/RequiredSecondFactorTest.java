package dev.keyward.application.signin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.waysin.WaysInRefusal;
import org.junit.jupiter.api.Test;

class RequiredSecondFactorTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);

  @Test
  void aPasswordAloneOpensNothingUntilItsSessionHasSetAFactorUp() {
    ExchangeTokens.Tokens earlier = app.signIn(owner);
    SignedIn user = owner.user();
    SignedIn phisher = accepted(owner.logIn()).user();
    require();
    assertThat(world.isLive(user)).isFalse();
    assertRefused(app.codeFor(user), OidcRefusal.LOGIN_NEEDED);
    app.assertDead(earlier);

    accepted(addPasskey(user));

    assertThat(owner.user().session().method()).isEqualTo(SignInMethod.PASSWORD_AND_KEY);
    app.assertLive(app.signIn(owner));
    assertThat(world.use(Sessions.class).resumeEvenToEnrol(phisher.session().id())).isEmpty();
    assertRefused(addPasskey(phisher), SessionRefusal.NOT_FOUND);
  }

  @Test
  void aFactorThatIsHeldIsAskedForAndStays() {
    CredentialId key = owner.addPasskey();
    require();
    owner.switchTo(key);

    assertThat(accepted(owner.givePassword()))
        .isInstanceOf(PasswordSignIn.Result.SecondFactorDue.class);
    assertRefused(
        owner.recoverWithPassword(owner.askForRecovery()), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(owner.deleteKey(key), WaysInRefusal.LAST_SECOND_FACTOR);
    assertRefused(
        world.use(Safeguards.class).turnSecondFactorOff(owner.user(), owner.browser),
        WaysInRefusal.SECOND_FACTOR_REQUIRED);
  }

  @Test
  void aRecoveryByMailIsEnoughOnlyIfItAddsTheFirstFactor() {
    require();

    assertThat(world.isLive(accepted(owner.recoverWithPassword(owner.askForRecovery())).user()))
        .isFalse();
    accepted(owner.recoverWithPasskey(owner.askForRecovery()));
    assertThat(owner.user().session().method()).isEqualTo(SignInMethod.RECOVERY);
  }

  private Outcome<Passkey> addPasskey(SignedIn user) {
    AddPasskey add = world.use(AddPasskey.class);
    Challenge challenge =
        accepted(add.start(user, AddPasskey.Way.PROMPTED, owner.browser)).challenge();
    return add.finish(
        user,
        AddPasskey.Way.PROMPTED,
        world.verifier.registration(world.newCredentialId(), challenge),
        owner.browser);
  }

  private void require() {
    world.provide(SecondFactorPolicy.REQUIRED);
  }
}
