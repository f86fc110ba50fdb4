package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.session.Sessions;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SessionRefusal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AdminActionsTest {
  private static final Actor ADMIN =
      new Actor("admin@example.org", new Device("192.0.2.7", "Test"));

  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final AccountId id = owner.account().id();
  private final CredentialId key = owner.addPasskey();
  private final SessionId session = owner.user().session().id();
  private final RevokeAccess revoke = world.use(RevokeAccess.class);

  @Test
  void eachActionOnAUserIsAuditedWithItsActorAndOutlastsThem() {
    ManageUsers users = world.use(ManageUsers.class);
    accepted(world.use(OperatorLinks.class).invite("guest@example.org", List.of(), ADMIN));
    accepted(world.use(OperatorLinks.class).recoveryLink(id, ADMIN));
    accepted(revoke.key(id, key, ADMIN));
    accepted(revoke.session(id, session, ADMIN));
    accepted(users.regroup(id, held -> Set.of(new GroupName("staff")), ADMIN));
    accepted(users.disable(id, ADMIN));
    accepted(users.enable(id, ADMIN));
    accepted(users.delete(id, ADMIN));

    assertThat(auditedKinds())
        .containsExactly(
            EventKind.USER_DELETED,
            EventKind.ENABLED,
            EventKind.DISABLED,
            EventKind.GROUPS_CHANGED,
            EventKind.SESSIONS_ENDED,
            EventKind.PASSKEY_DELETED,
            EventKind.RECOVERY_LINK_ISSUED,
            EventKind.INVITED);
  }

  @Test
  void aRevokedKeyAndSessionStopWorking() {
    accepted(revoke.key(id, key, ADMIN));
    accepted(revoke.session(id, session, ADMIN));

    assertRefused(owner.logIn(key), PasskeyRefusal.DELETED);
    assertThat(world.use(Sessions.class).resume(owner.admission.token())).isEmpty();
  }

  @Test
  void nothingIsRevokedUnderAnotherUsersName() {
    AccountId stranger = world.person("stranger@example.org").account().id();

    assertRefused(revoke.key(stranger, key, ADMIN), AdminRefusal.NO_SUCH_KEY);
    assertRefused(revoke.session(stranger, session, ADMIN), SessionRefusal.NOT_FOUND);

    assertThat(world.use(Sessions.class).resume(owner.admission.token())).isPresent();
    accepted(owner.logIn(key));
    assertThat(auditedKinds()).isEmpty();
  }

  private List<EventKind> auditedKinds() {
    return accepted(world.use(AuditSearch.class).page(new AuditSearch.Query("", "", "", ""), 1))
        .items()
        .stream()
        .map(AuditSearch.Entry::event)
        .filter(event -> new Actor(event.actor(), event.device()).equals(ADMIN))
        .map(AuditEvent::kind)
        .toList();
  }
}
