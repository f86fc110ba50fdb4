package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.account.AccountRefusal.WRONG_EMAIL_OR_PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.identity.LoginNames;
import dev.keyward.application.identity.People;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.profile.PersonalData;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.ratelimit.Limit;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginNameTest {
  private static final String EMAIL = "owner@example.org";
  private static final String OTHER = "other@example.org";
  private static final String PASSWORD = MovedIn.passwordOf(EMAIL);

  private final MovedIn site = new MovedIn();
  private final World world = site.world;
  private final Account owner = site.account("1", EMAIL, AccountFlag.CONFIRMED);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Owner|oWNER",
        "CORP\\the owner|corp\\THE OWNER",
        "Öwner+1|o\u0308wner+1",
        "οδος|ΟΔΟΣ",
        "old@example.net|OLD@example.net"
      })
  void opensItsAccountInAnyCase(String name, String typed) {
    site.name(owner, name);

    assertRefused(site.give(typed, "wrong"), WRONG_EMAIL_OR_PASSWORD);
    assertThat(site.logIn(" " + typed + " ", PASSWORD).id()).isEqualTo(owner.id());
  }

  @Test
  void aSiteWithoutNamesStillAsksForAnAddress() {
    site.name(owner, EMAIL.toUpperCase(Locale.ROOT));

    assertRefused(site.give("owner", PASSWORD), AccountRefusal.EMAIL_INVALID);
  }

  @Test
  void aUserNameThatWasGivenHereOpensNothing() {
    site.name(owner, "before");
    Person member = world.person(OTHER);
    String userName = world.use(People.class).namesOf(member.account()).userName().text();

    assertRefused(site.give(userName, World.PASSWORD), WRONG_EMAIL_OR_PASSWORD);
  }

  @Test
  void aWrongGuessCostsTwoHashesWhetherOrNotTheNameExists() {
    site.name(owner, "old@example.net");
    site.name(site.account("2", OTHER), "other");

    for (String typed : List.of("other", "nobody", "old@example.net", "nobody@example.net")) {
      world.hasher.checks = 0;
      assertRefused(site.give(typed, "wrong"), WRONG_EMAIL_OR_PASSWORD);
      assertThat(world.hasher.checks).as(typed).isEqualTo(2);
    }
  }

  @Test
  void oneThatLooksLikeAnAddressHidesNeitherItsOwnerNorItself() {
    site.name(owner, OTHER);
    Person member = world.person(OTHER);

    assertThat(site.logIn(OTHER, World.PASSWORD).id()).isEqualTo(member.account().id());
    assertThat(site.logIn(OTHER, PASSWORD).id()).isEqualTo(owner.id());
  }

  @Test
  void norDoesItWinMoreGuessesAtThatAddress() {
    site.name(owner, OTHER);
    world.person(OTHER);

    guess(OTHER, Limit.PASSWORDS.attempts() - 1);
    site.logIn(OTHER, PASSWORD);

    assertRefused(site.give(OTHER, "wrong"), Limit.PASSWORDS);
  }

  @Test
  void nameAndAddressShareTheirGuessesButNoAnswerSaysSo() {
    site.name(owner, "owner");
    accepted(
        world.use(SignUp.class).withPassword(EMAIL, World.twice(World.PASSWORD), site.browser));

    guess("owner", Limit.PASSWORDS.attempts());
    guess("nobody", Limit.PASSWORDS.attempts());

    assertRefused(site.give("OWNER", PASSWORD), Limit.PASSWORDS);
    assertRefused(site.give("nobody", PASSWORD), Limit.PASSWORDS);
    world.hasher.checks = 0;
    assertRefused(site.give(EMAIL, PASSWORD), WRONG_EMAIL_OR_PASSWORD);
    assertThat(world.hasher.checks).isEqualTo(2);
    assertRefused(site.give(EMAIL, World.PASSWORD), AccountRefusal.UNCONFIRMED);
    world.pass(Duration.ofMinutes(15));
    assertThat(site.logIn(EMAIL, PASSWORD).id()).isEqualTo(owner.id());
  }

  @Test
  void rightPasswordsUseUpNothing() {
    site.name(owner, "owner");

    for (int i = 0; i <= Limit.PASSWORDS.attempts(); i++) {
      assertThat(site.logIn("owner", PASSWORD).id()).isEqualTo(owner.id());
    }
  }

  @Test
  void outlastsANewUserNameAndAddressAndGoesWithItsAccount() {
    site.name(owner, "owner");
    accepted(
        world
            .use(CorrectUser.class)
            .apply(
                owner.id(),
                new CorrectUser.Changes(
                    Optional.of("renamed"), Optional.empty(), Optional.of(OTHER)),
                Actor.COMMAND_LINE));

    assertRefused(site.give("renamed", PASSWORD), WRONG_EMAIL_OR_PASSWORD);
    SignedIn user = site.logIn("owner", PASSWORD);
    LoginName name = world.use(PersonalData.class).of(user).loginName().orElseThrow();
    assertThat(name.text()).isEqualTo("owner");

    accepted(world.use(DeleteAccount.class).delete(user));
    assertThat(world.use(LoginNames.class).holders(List.of(name))).isEmpty();
  }

  private void guess(String typed, int times) {
    for (int i = 0; i < times; i++) {
      assertRefused(site.give(typed, "wrong"), WRONG_EMAIL_OR_PASSWORD);
    }
  }
}
