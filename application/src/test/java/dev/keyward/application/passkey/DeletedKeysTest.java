package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.session.Stay;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeletedKeysTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final Person stranger = world.person("stranger@example.org");
  private final CredentialId key = owner.addPasskey();

  @Test
  void aKeyThatIsMerelyMissingIsNotCalledDeleted() {
    world.stores.passkeys().remove(key);

    assertRefused(owner.logIn(key), PasskeyRefusal.UNKNOWN);
    assertThat(deletedOf(owner)).isEmpty();
  }

  @Test
  void norIsItWhenAStrangerRegistersAndDeletesItsId() {
    world.stores.passkeys().remove(key);
    accepted(stranger.addPasskey(key));
    accepted(stranger.deleteKey(key));

    assertRefused(owner.logIn(key), PasskeyRefusal.UNKNOWN);
    assertThat(deletedOf(owner)).isEmpty();
  }

  @Test
  void aDeletedIdIsListedAndStaysTaken() {
    accepted(owner.deleteKey(key));

    assertThat(deletedOf(owner)).containsExactly(key);
    assertRefused(owner.addPasskey(key), PasskeyRefusal.ALREADY_REGISTERED);
    assertRefused(stranger.addPasskey(key), PasskeyRefusal.ALREADY_REGISTERED);
  }

  @Test
  void aDeletedAccountLeavesItsKeysOnRecordAndNoLineage() {
    Account gone = accepted(world.use(DeleteAccount.class).delete(owner.user()));

    assertThat(world.use(DeletedKeys.class).of(gone)).map(DeletedKey::id).containsExactly(key);
    assertThat(world.use(Lineages.class).allOf(gone.id())).isEmpty();
  }

  @Test
  void aRefusedKeyIsTurnedAwayButAStoredOneNever() {
    AddPasskey add = world.use(AddPasskey.class);
    Challenge challenge =
        accepted(add.start(owner.user(), AddPasskey.Way.SILENT, owner.browser)).challenge();
    CredentialId refused = world.newCredentialId();

    assertThat(add.turnAway(owner.user(), world.verifier.registration(key, challenge))).isFalse();
    assertThat(add.turnAway(owner.user(), "unreadable")).isFalse();
    assertThat(add.turnAway(owner.user(), world.verifier.registration(refused, challenge)))
        .isTrue();
    assertThat(deletedOf(owner)).containsExactly(refused);
  }

  @Test
  void aDecoyIsAsTakenAsARealIdAndMeetsTheSameChecks() {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    RequestOptions options = signIn.start(stranger.browser, EmailAddress.of("nobody@example.org"));
    CredentialId decoy = options.allow().get(0).id();
    String unverified =
        stranger.answer(decoy, world.verifier.checkingOnly(UserCheck.PRESENT, options.challenge()));
    Challenge forged = signIn.start(stranger.browser).challenge();
    world.verifier.forge(forged);

    assertRefused(stranger.addPasskey(decoy), PasskeyRefusal.ALREADY_REGISTERED);
    assertThat(
            world
                .use(AddPasskey.class)
                .turnAway(stranger.user(), world.verifier.registration(decoy, forged)))
        .isFalse();
    assertRefused(
        signIn.finish(unverified, Stay.THIS_VISIT, stranger.browser),
        PasskeyRefusal.USER_NOT_VERIFIED);
    assertRefused(
        signIn.finish(stranger.answer(decoy, forged), Stay.THIS_VISIT, stranger.browser),
        PasskeyRefusal.UNKNOWN);
    assertThat(PasskeyRefusal.WRONG_SIGNATURE.shownAs()).isEqualTo(PasskeyRefusal.UNKNOWN);
    accepted(stranger.addPasskey(new CredentialId(Bytes.utf8("short"))));
  }

  private List<CredentialId> deletedOf(Person person) {
    return world.use(DeletedKeys.class).of(person.account()).stream().map(DeletedKey::id).toList();
  }
}
