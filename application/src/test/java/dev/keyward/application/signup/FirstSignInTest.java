package dev.keyward.application.signup;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SignInMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FirstSignInTest {
  private final World world = new World();
  private final Browser browser = world.newBrowser();
  private final String link =
      accepted(
              world
                  .use(SignUp.class)
                  .withPassword("owner@example.org", World.twice(World.PASSWORD), browser))
          .text();

  @Test
  void confirmingSignsInWithTheSignUpsCredential() {
    assertThat(confirm().admission().orElseThrow().user().session().method())
        .isEqualTo(SignInMethod.PASSWORD);
  }

  @Test
  void notWithAPasswordOncePasswordsAreOff() {
    world.provide(PasswordPolicy.OFF);

    assertThat(confirm().admission()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"DISABLED", "SECOND_FACTOR"})
  void norWhereALoginWouldNotEndInASession(AccountFlag flag) {
    world
        .stores
        .accounts()
        .update(accepted(world.use(ConfirmSignUp.class).inspect(link)).account().with(flag));

    assertThat(confirm().admission()).isEmpty();
  }

  private Confirmed confirm() {
    return accepted(world.use(ConfirmSignUp.class).inSameBrowser(link, browser));
  }
}
