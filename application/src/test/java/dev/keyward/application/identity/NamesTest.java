package dev.keyward.application.identity;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.application.profile.OwnName;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.IdentityRefusal;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import dev.keyward.domain.mail.Mail;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static final Optional<String> SAME = Optional.empty();

  private final World world = new World();
  private final People people = world.use(People.class);
  private final Person owner = world.person("owner@example.org");

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "Ann.Lee+shop@example.org, ann.lee, Ann.Lee",
        "o'brien@example.org, obrien, o'brien",
        "zoë@example.org, zoe, zoë",
        "名前@example.org, user2, 名前",
        "_a%/.b-@example.org, a-b, _a%/.b-",
        "admin@example.org, admin2, admin",
        "+tag@example.org, tag, +tag"
      })
  void namesComeFromTheAddressWithNoSetUp(String email, String userName, String displayName) {
    Account account =
        Account.signUp(
            StoreSamples.accountId(),
            owner.account().handle(),
            EmailAddress.of(email),
            world.now());
    Names names =
        Names.first(account, UserName.proposedFor(account).findFirst().orElseThrow(), world.now());

    assertThat(names.userName()).isEqualTo(accepted(UserName.parse(userName)));
    assertThat(names.displayName().text()).isEqualTo(displayName);
    assertThat(UserName.proposedFor(account))
        .allSatisfy(name -> accepted(UserName.parse(name.text())));
  }

  @Test
  void manyWithOneLocalPartGetNamesOfTheirOwn() {
    List<String> names =
        IntStream.range(0, 12)
            .mapToObj(i -> userNameOf(world.person("info@site" + i + ".example")))
            .toList();

    assertThat(names).startsWith("info", "info2").doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "..",
        "a/b",
        "a..b",
        "-a",
        "a.",
        "a b",
        "a@b",
        "é",
        "a\nb",
        "123e4567-e89b-42d3-a456-426614174000"
      })
  void anUnsafeUserNameIsRefused(String typed) {
    assertRefused(set(owner, Optional.of(typed), SAME, SAME), IdentityRefusal.USERNAME_INVALID);
  }

  @Test
  void aUserNameIsNeverGivenToASecondPerson() {
    Person other = world.person("other@example.org");
    assertThat(userNameOf(owner)).isEqualTo("owner");
    accepted(set(owner, Optional.of("Ann"), SAME, SAME));
    assertRefused(set(other, Optional.of("ANN"), SAME, SAME), IdentityRefusal.USERNAME_TAKEN);
    assertRefused(set(other, Optional.of("owner"), SAME, SAME), IdentityRefusal.USERNAME_TAKEN);
    accepted(set(owner, Optional.of("owner"), SAME, SAME));
    AccountId id = owner.account().id();

    accepted(world.use(ManageUsers.class).delete(id, Actor.COMMAND_LINE));

    assertThat(world.use(NameStore.class).find(id)).isEmpty();
    assertThat(userNameOf(world.person("owner@example.org"))).isEqualTo("owner2");
  }

  @Test
  void anUnconfirmedSignUpUsesNoNameUp() {
    accepted(
        world
            .use(SignUp.class)
            .withPassword("ann@stranger.example", World.twice(World.PASSWORD), world.newBrowser()));
    Account claim = accepted(world.use(UserDirectory.class).find("ann@stranger.example"));

    assertThat(people.namesIfAny(claim)).isEmpty();
    assertRefused(
        world
            .use(CorrectUser.class)
            .apply(
                claim.id(),
                new CorrectUser.Changes(SAME, SAME, Optional.of("ann@example.org")),
                Actor.COMMAND_LINE),
        AdminRefusal.NOT_ACTIVE);
  }

  @Test
  void anOperatorUsesUpNoNameThatWasNeverGiven() {
    Person namesake = world.person("owner@other.example");
    Person mistyped = world.person("jhon@example.org");
    world.use(UserDirectory.class).details(owner.account());

    accepted(set(owner, Optional.of("first"), SAME, SAME));
    accepted(set(namesake, Optional.of("owner"), SAME, SAME));
    accepted(set(mistyped, SAME, Optional.of("John"), Optional.of("john@example.org")));

    assertThat(userNameOf(mistyped)).isEqualTo("john");
  }

  @Test
  void peopleChooseTheirDisplayNameAlone() {
    OwnName own = world.use(OwnName.class);
    world.pass(Duration.ofSeconds(5));

    Names names = accepted(own.change(owner.user(), "  Zoë <b>\u202E 名前 ", owner.browser));

    assertThat(names)
        .isEqualTo(
            new Names(
                owner.account().id(),
                new UserName("owner"),
                new DisplayName("Zoë <b> 名前"),
                world.now()));
    for (String typed : List.of(" ", "\u200B", "two\nlines", "n".repeat(101))) {
      assertRefused(own.change(owner.user(), typed, owner.browser), IdentityRefusal.NAME_INVALID);
    }
  }

  @Test
  void aCorrectedAddressKeepsTheNamesAndEndsTheLinksToTheOldOne() {
    Names before = people.namesOf(owner.account());
    String link = owner.askForRecovery();
    world.pass(Duration.ofSeconds(5));

    accepted(set(owner, SAME, SAME, Optional.of("right@example.org")));

    assertThat(owner.account().email().text()).isEqualTo("right@example.org");
    assertThat(people.namesOf(owner.account())).isEqualTo(before.touchedAt(world.now()));
    assertThat(owner.recoverWithPassword(link).ifAccepted()).isEmpty();
    assertThat(world.deliverMail()).singleElement().extracting(Mail::to).isEqualTo(owner.email);
  }

  @Test
  void aRefusedCorrectionChangesNothing() {
    world.person("other@example.org");
    Names before = people.namesOf(owner.account());

    assertRefused(
        set(owner, Optional.of("ann"), Optional.of("Ann"), Optional.of("OTHER@example.org")),
        AdminRefusal.EMAIL_HAS_ACCOUNT);

    assertThat(people.namesOf(owner.account())).isEqualTo(before);
  }

  private String userNameOf(Person person) {
    return people.namesOf(person.account()).userName().text();
  }

  private Outcome<Account> set(
      Person person, Optional<String> userName, Optional<String> name, Optional<String> email) {
    return world
        .use(CorrectUser.class)
        .apply(
            person.account().id(),
            new CorrectUser.Changes(userName, name, email),
            Actor.COMMAND_LINE);
  }
}
