package dev.keyward.application.passkey;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.attestation.AttestationRefusal;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.AuthenticatorState.Backup;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.session.Stay;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The counter and the backup flags, from one use of a key to the next. */
class AuthenticatorStateTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");

  @ParameterizedTest
  @ValueSource(longs = {7, 6, 0})
  void aDeviceBoundKeyMustCountUpWhateverItClaimsNow(long counter) {
    CredentialId key = registered(Backup.DEVICE_BOUND);
    accepted(logIn(key, 7, Backup.DEVICE_BOUND));

    assertRefused(logIn(key, counter, Backup.DEVICE_BOUND), PasskeyRefusal.COUNTER_WENT_BACK);
    assertRefused(logIn(key, counter, Backup.BACKED_UP), PasskeyRefusal.COUNTER_WENT_BACK);
    accepted(logIn(key, 8, Backup.DEVICE_BOUND));
  }

  @ParameterizedTest
  @EnumSource(names = {"ELIGIBLE", "BACKED_UP"})
  void aKeyThatCanSyncIsAdmittedAndNotedOnce(Backup backup) {
    CredentialId key = registered(backup);

    List.of(7, 0, 0).forEach(counter -> accepted(logIn(key, counter, backup)));

    assertThat(world.stores.audit().of(owner.account().id(), 0, 20))
        .map(AuditEvent::kind)
        .containsOnlyOnce(EventKind.COUNTER_WENT_BACK);
  }

  @Test
  void aKeyThatCouldSyncNeverPassesForDeviceBound() {
    CredentialId synced = registered(Backup.BACKED_UP);
    CredentialId bound = registered(Backup.DEVICE_BOUND);
    accepted(logIn(synced, 0, Backup.DEVICE_BOUND));

    world.verifier.sync = SyncPolicy.DEVICE_BOUND_ONLY;

    assertRefused(logIn(synced, 0, Backup.DEVICE_BOUND), AttestationRefusal.SYNCED);
    accepted(logIn(bound, 0, Backup.DEVICE_BOUND));
  }

  private CredentialId registered(Backup backup) {
    world.verifier.backup = backup;
    return owner.addPasskey();
  }

  private Outcome<Admission> logIn(CredentialId key, long counter, Backup backup) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    world.verifier.backup = backup;
    String posted =
        world.verifier.assertion(
            key,
            Optional.of(owner.account().handle()),
            signIn.start(owner.browser).challenge(),
            counter);
    return signIn.finish(posted, Stay.THIS_VISIT, owner.browser);
  }
}
