package dev.keyward.application.password;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.ratelimit.Limit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HashingBoundTest {
  private static final int ROOM = Limit.HASHING.attempts();

  private final World world = new World();
  private final Person owner = world.person("owner@example.org");

  @Test
  void whileTheRoomIsFullPasswordsAreRefusedAndPasskeysWork() {
    CredentialId key = owner.addPasskey();
    CyclicBarrier allInside = new CyclicBarrier(ROOM + 1);
    CyclicBarrier leave = new CyclicBarrier(ROOM + 1);
    Thread test = Thread.currentThread();
    world.hasher.duringCheck =
        () -> {
          if (!Thread.currentThread().equals(test)) {
            Races.meet(allInside);
            Races.meet(leave);
          }
        };
    Passwords passwords = world.use(Passwords.class);
    List<CompletableFuture<Outcome<Account>>> flood =
        IntStream.range(0, ROOM).mapToObj(i -> Races.elsewhere(() -> guess(passwords, i))).toList();
    Races.meet(allInside);

    assertRefused(owner.logIn(), Limit.HASHING);
    assertRefused(passwords.choose(World.twice(World.PASSWORD), owner.email), Limit.HASHING);
    accepted(owner.logIn(key));

    Races.meet(leave);
    flood.forEach(guess -> assertRefused(guess.join(), AccountRefusal.WRONG_PASSWORD));
    accepted(owner.logIn());
  }

  @Test
  void aCheckThatFailsGivesItsPlaceBack() {
    Passwords passwords = world.use(Passwords.class);
    world.hasher.duringCheck =
        () -> {
          throw new IllegalStateException("broken");
        };
    IntStream.range(0, ROOM)
        .forEach(i -> assertThatThrownBy(() -> guess(passwords, i)).hasMessage("broken"));
    world.hasher.duringCheck = () -> {};

    accepted(owner.logIn());
  }

  private static Outcome<Account> guess(Passwords passwords, int number) {
    return passwords.check(
        new Password("wrong"),
        new Login(
            EmailAddress.of("stranger" + number + "@example.org").key(), List.of(Optional.empty())),
        AccountRefusal.WRONG_PASSWORD);
  }
}
