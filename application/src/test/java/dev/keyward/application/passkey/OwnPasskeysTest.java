package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OwnPasskeysTest {
  private static final CredentialId NEW_ID = new CredentialId(Bytes.utf8("new"));

  private final World world = new World();
  private final AddPasskey add = world.use(AddPasskey.class);
  private final ManagePasskeys manage = world.use(ManagePasskeys.class);
  private final Person owner = world.person("owner@example.org");
  private final Person stranger = world.person("stranger@example.org");
  private final CredentialId key = owner.addPasskey();

  @Test
  void existingPasskeysAreExcluded() {
    assertThat(options().exclude()).extracting(CredentialHint::id).containsExactly(key);
  }

  @Test
  void aCredentialIdNeverChangesHands() {
    assertRefused(stranger.addPasskey(key), PasskeyRefusal.ALREADY_REGISTERED);
    assertRefused(owner.addPasskey(key), PasskeyRefusal.ALREADY_REGISTERED);
    assertThat(world.stores.passkeys().ownedBy(stranger.account().id())).isEmpty();
    assertThat(accepted(owner.logIn(key)).user().id()).isEqualTo(owner.account().id());
  }

  @Test
  void aChallengeServesOnlyTheUserWhoAskedForIt() {
    String posted = world.verifier.registration(NEW_ID, options().challenge());

    assertRefused(
        add.finish(stranger.user(), AddPasskey.Way.PROMPTED, posted, owner.browser),
        ChallengeRefusal.OTHER_USER);
  }

  @Test
  void aRegistrationThatFailsVerificationIsNotStored() {
    Challenge challenge = options().challenge();
    world.verifier.forge(challenge);

    assertRefused(
        add.finish(
            owner.user(),
            AddPasskey.Way.PROMPTED,
            world.verifier.registration(NEW_ID, challenge),
            owner.browser),
        PasskeyRefusal.WRONG_SIGNATURE);
    assertThat(world.stores.passkeys().ownedBy(owner.account().id())).hasSize(1);
  }

  @Test
  void theLimitHoldsForCeremoniesThatBeganBelowIt() {
    String posted = world.verifier.registration(NEW_ID, options().challenge());
    IntStream.range(1, 100).forEach(n -> owner.addPasskey());

    assertRefused(
        add.start(owner.user(), AddPasskey.Way.PROMPTED, owner.browser),
        PasskeyRefusal.LIMIT_REACHED);
    assertRefused(
        add.finish(owner.user(), AddPasskey.Way.PROMPTED, posted, owner.browser),
        PasskeyRefusal.LIMIT_REACHED);
    assertThat(world.stores.passkeys().ownedBy(owner.account().id())).hasSize(100);
  }

  @Test
  void theOwnerRenamesAndDeletes() {
    accepted(manage.rename(owner.user(), key, " Work laptop "));
    assertThat(accepted(manage.find(owner.user(), key)).name())
        .contains(new PasskeyName("Work laptop"));

    accepted(world.use(RemoveWayIn.class).keys(owner.user(), Set.of(key), owner.browser));
    assertRefused(owner.logIn(key), PasskeyRefusal.DELETED);
  }

  @Test
  void nobodyElseDoes() {
    assertRefused(manage.find(stranger.user(), key), PasskeyRefusal.NOT_FOUND);
    assertRefused(manage.rename(stranger.user(), key, "Mine"), PasskeyRefusal.NOT_FOUND);
    assertRefused(
        world.use(RemoveWayIn.class).keys(stranger.user(), Set.of(key), stranger.browser),
        PasskeyRefusal.NOT_FOUND);
    assertThat(accepted(manage.find(owner.user(), key)).name()).isEmpty();
  }

  private CreationOptions options() {
    return accepted(add.start(owner.user(), AddPasskey.Way.PROMPTED, owner.browser));
  }
}
