package dev.keyward.application.password;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuessablePasswordTest {
  private final World world = new World();

  @ParameterizedTest
  @ValueSource(strings = {"owner@example.org", "Staff Portal", "login.example.net", "Keyward"})
  void theEstimatorKnowsTheOwnerAndTheSite(String known) {
    world.provide(
        new RelyingParty("site.test", "Staff Portal", Set.of("https://login.example.net:8443")));

    assertRefused(
        world
            .use(Passwords.class)
            .choose(World.twice(known + " and more"), EmailAddress.of("owner@example.org")),
        AccountRefusal.PASSWORD_GUESSABLE);
    assertThat(world.hasher.hashes).isZero();
  }

  @Test
  void aPasswordThatWouldNowBeRefusedStillSignsIn() {
    Person owner = world.person("owner@example.org");
    world.provide((PasswordStrength) (password, context) -> true);

    accepted(owner.logIn());
  }
}
