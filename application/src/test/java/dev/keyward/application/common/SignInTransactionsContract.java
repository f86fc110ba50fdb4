package dev.keyward.application.common;

import static dev.keyward.application.testing.StoreSamples.NOW;
import static dev.keyward.application.testing.StoreSamples.challenge;
import static dev.keyward.application.testing.StoreSamples.passkey;
import static dev.keyward.application.testing.StoreSamples.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreContract;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@link Transactions#runSignIn} does, however a store groups its callers. */
public interface SignInTransactionsContract extends StoreContract {
  private <T> T signingIn(Passkey passkey, Supplier<T> work) {
    return stores().transactions().runSignIn(passkey.id(), work);
  }

  /** The store calls of a sign-in. It counts the passkey's counter up by one. */
  private Optional<Session> signIn(Passkey presented, Challenge challenge) {
    if (!stores().spentChallenges().spend(challenge)) {
      return Optional.empty();
    }
    return stores()
        .passkeys()
        .lock(presented.id())
        .map(
            passkey -> {
              Account owner = stores().accounts().lock(passkey.owner()).orElseThrow();
              stores().passkeys().update(usedOnce(passkey));
              Session session = session(owner);
              stores().sessions().add(session);
              stores()
                  .audit()
                  .add(
                      new AuditEvent(
                          NOW,
                          EventKind.SIGNED_IN,
                          Optional.of(owner.id()),
                          "PASSKEY",
                          Device.UNKNOWN));
              return session;
            });
  }

  private Session signIn(Passkey passkey) {
    return signIn(passkey, challenge()).orElseThrow();
  }

  private static Passkey usedOnce(Passkey passkey) {
    AuthenticatorState state = passkey.credential().state();
    return passkey
        .recordUse(new AuthenticatorState(state.counter() + 1, state.backup()), NOW)
        .ifAccepted()
        .orElseThrow();
  }

  private void assertSignIns(Passkey passkey, int count) {
    Passkey expected =
        Stream.iterate(passkey, SignInTransactionsContract::usedOnce)
            .skip(count)
            .findFirst()
            .orElseThrow();
    assertThat(stores().passkeys().find(passkey.id())).contains(expected);
    assertThat(stores().sessions().of(passkey.owner())).hasSize(count);
    assertThat(stores().audit().of(passkey.owner(), 0, 100)).hasSize(count);
  }

  @Test
  default void everyCallerFindsItsOwnWorkCommitted() {
    long found =
        Races.winners(
            () -> {
              Passkey passkey =
                  stored(passkey(storedAccount()).rename(new PasskeyName("it's \\ \"🔑\" ?")));
              Session session = signingIn(passkey, () -> signIn(passkey));
              assertSignIns(passkey, 1);
              return stores().sessions().of(passkey.owner()).contains(session);
            });

    assertThat(found).isEqualTo(Races.RACERS);
  }

  @Test
  default void eachUseOfOnePasskeySeesTheOneBefore() {
    Passkey passkey = stored(passkey(storedAccount()));

    Races.winners(() -> signingIn(passkey, () -> signIn(passkey, challenge())).isPresent());

    assertSignIns(passkey, Races.RACERS);
  }

  @Test
  default void oneOfManySpendsAChallengeAndNobodyAfterwards() {
    Passkey passkey = stored(passkey(storedAccount()));
    Challenge challenge = challenge();
    Supplier<Optional<Session>> replay = () -> signingIn(passkey, () -> signIn(passkey, challenge));

    assertThat(Races.winners(() -> replay.get().isPresent())).isOne();

    assertThat(replay.get()).isEmpty();
    assertSignIns(passkey, 1);
  }

  @Test
  default void aPasskeyThatIsGoneStaysGone() {
    Passkey gone = passkey(storedAccount());

    assertThat(signingIn(gone, () -> signIn(gone, challenge()))).isEmpty();
    signingIn(
        gone,
        () -> {
          stores().passkeys().update(gone);
          return true;
        });

    assertThat(stores().passkeys().find(gone.id())).isEmpty();
  }

  @Test
  default void aFaultUndoesItsOwnWorkAndNoOneElses() {
    Passkey lucky = stored(passkey(storedAccount()));
    Passkey unlucky = stored(passkey(storedAccount()));
    RuntimeException fault = new IllegalStateException("fault");
    Supplier<Object> failing =
        () -> {
          signIn(unlucky);
          throw fault;
        };
    AtomicInteger callers = new AtomicInteger();

    Races.winners(
        () -> {
          if (callers.incrementAndGet() % 4 == 0) {
            assertThatThrownBy(() -> signingIn(unlucky, failing)).isSameAs(fault);
            return false;
          }
          return signingIn(lucky, () -> signIn(lucky, challenge())).isPresent();
        });

    assertSignIns(lucky, Races.RACERS * 3 / 4);
    assertSignIns(unlucky, 0);
  }

  @Test
  default void workMayUseTheRestOfTheStoreAndSeesItsOwnWrites() {
    Passkey passkey = stored(passkey(storedAccount()));
    Passkey another = stored(passkey(storedAccount()));

    assertThat(signingIn(passkey, () -> stores().sessions().find(signIn(passkey).id())))
        .isPresent();
    assertThat(
            signingIn(
                passkey,
                () ->
                    stores().sessions().findWithAccount(signIn(passkey).id(), stores().accounts())))
        .isPresent();
    assertThat(signingIn(passkey, () -> stores().passkeys().lock(another.id()))).contains(another);
    assertThat(signingIn(passkey, () -> stores().accounts().lock(another.owner()))).isPresent();
    assertSignIns(passkey, 2);
  }

  @Test
  default void insideATransactionItJoinsThatOne() {
    Passkey passkey = stored(passkey(storedAccount()));
    Supplier<Object> failing =
        () -> {
          signingIn(passkey, () -> signIn(passkey));
          throw new IllegalStateException("fault");
        };

    assertThatThrownBy(() -> inTransaction(failing)).hasMessage("fault");

    assertSignIns(passkey, 0);
  }
}
