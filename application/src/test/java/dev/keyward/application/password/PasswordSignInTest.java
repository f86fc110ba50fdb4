package dev.keyward.application.password;

import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Stay;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordSignInTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");

  @ParameterizedTest
  @ValueSource(strings = {"owner@example.org", "nobody@example.org"})
  void aWrongGuessGetsTheSameAnswerAndCostsTheSameWork(String email) {
    world.hasher.checks = 0;

    assertRefused(
        world
            .use(PasswordSignIn.class)
            .signIn(email, new Password("a guess"), Stay.THIS_VISIT, owner.browser),
        AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
    assertThat(world.hasher.checks).isEqualTo(2);
  }

  @Test
  void aPasswordThatIsChangedDuringTheCheckNoLongerOpens() {
    world.hasher.duringCheck =
        () ->
            world
                .stores
                .accounts()
                .update(owner.account().setPassword(new PasswordHash("another")));

    assertRefused(owner.logIn(), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
  }

  @Test
  void refusesADisabledAccount() {
    world.stores.accounts().update(owner.account().disable());

    assertRefused(owner.logIn(), AccountRefusal.DISABLED);
  }

  @Test
  void anEmptyPasswordIsCalledMissing() {
    assertRefused(
        world
            .use(PasswordSignIn.class)
            .signIn("owner@example.org", new Password(""), Stay.THIS_VISIT, world.newBrowser()),
        AccountRefusal.PASSWORD_MISSING);
  }

  @Test
  void guessesBeyondTheLimitStayOutOfTheLog() {
    Person guessed = world.person("guessed@example.org");
    IntStream.range(0, 12)
        .forEach(
            i ->
                world
                    .use(PasswordSignIn.class)
                    .signIn(
                        guessed.email.text(),
                        new Password("wrong"),
                        Stay.THIS_VISIT,
                        guessed.browser));

    assertThat(world.stores.audit().of(guessed.account().id(), 0, 50))
        .filteredOn(event -> event.kind() == EventKind.SIGN_IN_REFUSED)
        .hasSize(Limit.PASSWORDS.attempts());
  }
}
