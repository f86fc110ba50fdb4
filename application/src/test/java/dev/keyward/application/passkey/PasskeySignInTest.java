package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PasskeySignInTest {
  private final World world = new World();
  private final PasskeySignIn signIn = world.use(PasskeySignIn.class);
  private final Person owner = world.person("owner@example.org");
  private final Person stranger = world.person("stranger@example.org");
  private final CredentialId key = owner.addPasskey();
  private final Challenge challenge = signIn.start(owner.browser).challenge();

  @Test
  void admitsTheOwnerAndRecordsTheUse() {
    world.pass(Duration.ofMinutes(4));

    Admission admission = accepted(finish(owner.answer(key, challenge)));

    assertThat(admission.user().account().email()).isEqualTo(owner.email);
    assertThat(admission.user().session().method()).isEqualTo(SignInMethod.PASSKEY);
    assertThat(world.stores.passkeys().find(key).orElseThrow().lastUsedAt()).contains(world.now());
  }

  @Test
  void severalChallengesMayBeOpenButEachServesOnce() {
    accepted(owner.logIn(key));
    accepted(finish(owner.answer(key, challenge)));

    assertRefused(finish(owner.answer(key, challenge)), ChallengeRefusal.REPLAYED);
  }

  @Test
  void aFailedAttemptSpendsTheChallengeToo() {
    world.verifier.forge(challenge);

    assertRefused(finish(owner.answer(key, challenge)), PasskeyRefusal.WRONG_SIGNATURE);
    assertRefused(finish(owner.answer(key, challenge)), ChallengeRefusal.REPLAYED);
  }

  @Test
  void locksTheAccountAndThenThePasskey() {
    List<String> locked = new ArrayList<>();
    world.provide(notingLocks(AccountStore.class, world.stores.accounts(), locked));
    world.provide(notingLocks(PasskeyStore.class, world.stores.passkeys(), locked));

    accepted(owner.logIn(key));

    assertThat(locked).containsExactly("AccountStore", "PasskeyStore");
  }

  @Test
  void refusesAnExpiredChallenge() {
    world.pass(Duration.ofMinutes(5));

    assertRefused(finish(owner.answer(key, challenge)), ChallengeRefusal.EXPIRED);
  }

  @Test
  void refusesAnotherBrowsersChallenge() {
    assertRefused(
        signIn.finish(owner.answer(key, challenge), Stay.THIS_VISIT, stranger.browser),
        ChallengeRefusal.OTHER_BROWSER);
  }

  @Test
  void refusesAnotherPurposesChallenge() {
    Challenge forAdding =
        accepted(
                world
                    .use(AddPasskey.class)
                    .start(owner.user(), AddPasskey.Way.PROMPTED, owner.browser))
            .challenge();

    assertRefused(finish(owner.answer(key, forAdding)), ChallengeRefusal.OTHER_PURPOSE);
  }

  @Test
  void refusesThePasskeyOfAnotherAddressThanTheTypedOne() {
    assertRefused(
        finish(owner.answer(key, signIn.start(owner.browser, stranger.email).challenge())),
        ChallengeRefusal.OTHER_USER);
  }

  @Test
  void refusesAnotherUsersHandle() {
    assertRefused(finish(stranger.answer(key, challenge)), PasskeyRefusal.WRONG_USER_HANDLE);
  }

  @Test
  void theHandleMayBeMissingOnlyAfterATypedAddress() {
    Challenge named = signIn.start(owner.browser, owner.email).challenge();

    accepted(finish(world.verifier.assertion(key, Optional.empty(), named, 0)));
    assertRefused(
        finish(world.verifier.assertion(key, Optional.empty(), challenge, 0)),
        PasskeyRefusal.WRONG_USER_HANDLE);
  }

  @Test
  void refusesADisabledAccount() {
    world.stores.accounts().update(owner.account().disable());

    assertRefused(owner.logIn(key), AccountRefusal.DISABLED);
  }

  @Test
  void aRemovedAccountTakesItsPasskeysAlong() {
    String answer = owner.answer(key, challenge);
    world.stores.accounts().remove(owner.account().id());

    assertRefused(finish(answer), PasskeyRefusal.UNKNOWN);
  }

  @Test
  void refusesAnUnconfirmedAccount() {
    Account unconfirmed =
        Account.signUp(
            new AccountId(new UUID(1, 1)),
            new UserHandle(Bytes.utf8("handle")),
            EmailAddress.of("new@example.org"),
            world.now());
    Credential credential = world.stores.passkeys().find(key).orElseThrow().credential();
    world.stores.passkeys().remove(key);
    world.stores.accounts().add(unconfirmed);
    world
        .stores
        .passkeys()
        .add(Passkey.register(credential, PasskeyKind.PASSKEY, unconfirmed.id(), world.now()));

    assertRefused(
        finish(world.verifier.assertion(key, Optional.of(unconfirmed.handle()), challenge, 0)),
        AccountRefusal.UNCONFIRMED);
  }

  @Test
  void addressesWithoutPasskeysGetStableDecoys() {
    assertThat(allowedFor("OWNER@example.org")).extracting(CredentialHint::id).containsExactly(key);
    assertThat(allowedFor("stranger@example.org"))
        .isNotEmpty()
        .isEqualTo(allowedFor("Stranger@example.org"));
    assertThat(allowedFor("nobody@example.org"))
        .isNotEmpty()
        .isEqualTo(allowedFor("nobody@example.org"))
        .doesNotContainAnyElementsOf(allowedFor("stranger@example.org"));
  }

  private List<CredentialHint> allowedFor(String email) {
    return signIn.start(owner.browser, EmailAddress.of(email)).allow();
  }

  private Outcome<Admission> finish(String posted) {
    return signIn.finish(posted, Stay.THIS_VISIT, owner.browser);
  }

  private static Object notingLocks(Class<?> port, Object store, List<String> locked) {
    return Proxy.newProxyInstance(
        port.getClassLoader(),
        new Class<?>[] {port},
        (proxy, method, arguments) -> {
          if (method.getName().equals("lock")) {
            locked.add(port.getSimpleName());
          }
          return method.invoke(store, arguments);
        });
  }
}
