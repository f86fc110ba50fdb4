package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LastAdminTest {
  private final World world = new World();
  private final ManageUsers users = world.use(ManageUsers.class);
  private final Person admin = admin("owner@example.org");
  private final AccountId id = admin.account().id();

  @Test
  void cannotBeRemovedInAnyWay() {
    assertRefused(users.disable(id, COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);
    assertRefused(users.delete(id, COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);
    assertRefused(users.regroup(id, held -> Set.of(), COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);
    assertRefused(world.use(DeleteAccount.class).delete(admin.user()), AdminRoleRefusal.LAST_ADMIN);
    assertThat(admin.user().account().isAdmin()).isTrue();
  }

  @Test
  void mayJoinOtherGroups() {
    Set<GroupName> groups = Set.of(GroupName.ADMIN, new GroupName("staff"));

    assertThat(accepted(users.regroup(id, held -> groups, COMMAND_LINE)).groups())
        .isEqualTo(groups);
  }

  @Test
  void hasNoSuccessorInSomeoneDisabledOrOnlyInvited() {
    accepted(users.disable(admin("second@example.org").account().id(), COMMAND_LINE));
    accepted(
        world.use(OperatorLinks.class).invite("guest@example.org", List.of("admin"), COMMAND_LINE));

    assertRefused(users.delete(id, COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);
  }

  @Test
  void mayLeaveOnceThereIsAnother() {
    admin("second@example.org");

    accepted(world.use(DeleteAccount.class).delete(admin.user()));

    assertThat(world.stores.accounts().find(id)).isEmpty();
  }

  @Test
  void hasNoSuccessorInSomeoneWhoCannotGetIn() {
    admin.addPasskey();
    Person second = world.person("second@example.org");
    second.joinAdmins();
    assertRefused(users.disable(id, COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);

    CredentialId first = second.addPasskey();
    accepted(world.use(RevokeAccess.class).key(second.account().id(), first, COMMAND_LINE));
    CredentialId untrusted = second.addPasskey();
    assertRefused(
        world.use(AdminAccess.class).check(second.switchTo(untrusted)),
        AdminRoleRefusal.PASSKEY_NOT_TRUSTED);
    assertRefused(users.disable(id, COMMAND_LINE), AdminRoleRefusal.LAST_ADMIN);

    accepted(second.recoverWithPasskey(second.operatorLink(COMMAND_LINE)));
    accepted(users.disable(id, COMMAND_LINE));
  }

  @Test
  void keepsTheirLastPasskeyUntilThereIsAnotherOrASuccessor() {
    CredentialId first = admin.addPasskey();
    admin.switchTo(first);
    assertRefused(admin.deleteKey(first), WaysInRefusal.LAST_ADMIN_KEY);
    assertRefused(
        world.use(RevokeAccess.class).key(id, first, admin.asOperator()),
        WaysInRefusal.LAST_ADMIN_KEY);

    CredentialId second = admin.addPasskey();
    accepted(admin.deleteKey(first));
    admin("second@example.org").addPasskey();
    accepted(admin.deleteKey(second));
  }

  private Person admin(String email) {
    Person person = world.person(email);
    accepted(users.regroup(person.account().id(), held -> Set.of(GroupName.ADMIN), COMMAND_LINE));
    return person;
  }
}
