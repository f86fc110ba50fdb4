package dev.keyward.application.oidc;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.StepUp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.SessionRefusal;
import org.junit.jupiter.api.Test;

class PasskeyRequirementTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final TestApp app = TestApp.confidential(world);
  private final StepUp stepUp = world.use(StepUp.class);

  @Test
  void someoneWithoutAPasskeyMakesOneAndIsIn() {
    app.requiringPasskey();
    assertRefused(app.codeFor(owner.user()), OidcRefusal.PASSKEY_NEEDED);
    assertThat(stepUp.nextFor(owner.user())).isEqualTo(StepUp.Next.MAKE_PASSKEY);

    SignedIn stronger = makePasskeyInPlace();

    assertThat(stepUp.nextFor(stronger)).isEqualTo(StepUp.Next.CARRY_ON);
    assertThat(app.claimsIn(app.tokensFor(stronger))).containsEntry("acr", "phr");
    assertThat(stepUp.nextFor(owner.user())).isEqualTo(StepUp.Next.SHOW_PASSKEY);
  }

  @Test
  void aPasskeyThatAPasswordAddedOpensNothing() {
    CredentialId trusted = owner.addPasskey();
    SignedIn phisher = makePasskeyInPlace();
    assertThat(app.claimsIn(app.tokensFor(phisher))).containsEntry("acr", "mfa");
    accepted(owner.deleteKey(trusted));

    app.requiringPasskey();

    assertRefused(app.codeFor(phisher), OidcRefusal.PASSKEY_NEEDED);
    assertThat(stepUp.nextFor(phisher)).isEqualTo(StepUp.Next.RECOVER);
  }

  @Test
  void theWaysInOfThoseWhoMayEnterAreGuardedAndNobodyElses() {
    CredentialId key = owner.addPasskey();
    TestApp.confidential(world, "staff").requiringPasskey();
    owner.createRecoveryCodes();

    app.requiringPasskey();

    assertRefused(owner.deleteKey(key), SessionRefusal.TRUSTED_PASSKEY_NEEDED);
    assertThat(owner.recoverWithPasskey(owner.askForRecovery()).ifAccepted()).isEmpty();
  }

  @Test
  void weakerTokensStopWorkingOnceItIsRequired() {
    ExchangeTokens.Tokens weak = app.signIn(owner);
    Token code = app.code(owner);
    ExchangeTokens.Tokens strong = app.tokensFor(makePasskeyInPlace());

    app.requiringPasskey();

    app.assertDead(weak);
    assertRefused(app.redeem(code), OidcRefusal.GRANT_INVALID);
    app.assertLive(accepted(app.refresh(strong.refresh())));
  }

  private SignedIn makePasskeyInPlace() {
    Challenge challenge =
        accepted(
                world
                    .use(AddPasskey.class)
                    .start(owner.user(), AddPasskey.Way.PROMPTED, owner.browser))
            .challenge();
    return accepted(
            stepUp.withNewPasskey(
                owner.user(),
                world.verifier.registration(world.newCredentialId(), challenge),
                owner.browser))
        .user();
  }
}
