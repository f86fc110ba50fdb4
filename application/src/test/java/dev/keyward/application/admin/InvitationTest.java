package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.Confirmed;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.account.Standing;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InvitationTest {
  private static final String EMAIL = "guest@example.net";

  private final World world = new World();
  private final Browser browser = world.newBrowser();

  @Test
  void opensAnAccountOnceWithItsGroupsAndWithoutMail() {
    world.provide(new SignUpPolicy.InviteOnly());
    String code = invite("staff");
    assertThat(world.deliverMail()).isEmpty();

    Account account = accepted(accept(code));

    assertThat(account.standing()).isEqualTo(Standing.ACTIVE);
    assertThat(account.groups()).containsExactly(new GroupName("staff"));
    assertRefused(accept(code), AccountRefusal.LINK_INVALID);
    assertRefused(
        world.use(OperatorLinks.class).invite(EMAIL, List.of(), COMMAND_LINE),
        AdminRefusal.EMAIL_HAS_ACCOUNT);
  }

  @Test
  void reachesBeyondTheListedDomains() {
    world.provide(new SignUpPolicy.Domains(Set.of("example.org")));

    assertThat(accepted(accept(invite())).confirmed()).isTrue();
  }

  @Test
  void lastsSevenDays() {
    String code = invite();

    world.pass(Duration.ofDays(7).minusMillis(1));
    accepted(world.use(ConfirmSignUp.class).inspect(code));
    world.pass(Duration.ofMillis(1));
    assertRefused(accept(code), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aNewOneReplacesTheOldWithItsGroups() {
    String first = invite("admin");
    String second = invite();

    assertRefused(accept(first), AccountRefusal.LINK_INVALID);
    assertThat(accepted(accept(second)).groups()).isEmpty();
  }

  @Test
  void cannotBeAcceptedWithoutChoosingACredential() {
    String code = invite();

    assertRefused(
        world.use(ConfirmSignUp.class).inSameBrowser(code, browser),
        AccountRefusal.LINK_FROM_OTHER_BROWSER);
    assertThat(
            world
                .use(ConfirmElsewhere.class)
                .withPassword(code, new Password(World.PASSWORD), browser)
                .ifAccepted())
        .isEmpty();
  }

  @Test
  void cannotBeRenewedByAskingForTheMailAgain() {
    invite();

    accepted(world.use(ConfirmationMail.class).resend(EMAIL));

    assertThat(world.deliverMail()).isEmpty();
  }

  @Test
  void endsWhenTheInviteeIsDisabled() {
    String code = invite();
    AccountId id = accepted(world.use(UserDirectory.class).find(EMAIL)).id();

    accepted(world.use(ManageUsers.class).disable(id, COMMAND_LINE));

    assertRefused(accept(code), AccountRefusal.LINK_INVALID);
  }

  @Test
  void givesWayToNoRecoveryLink() {
    invite();
    AccountId id = accepted(world.use(UserDirectory.class).find(EMAIL)).id();

    assertRefused(
        world.use(OperatorLinks.class).recoveryLink(id, COMMAND_LINE), AdminRefusal.NOT_ACTIVE);
  }

  private String invite(String... groups) {
    return accepted(world.use(OperatorLinks.class).invite(EMAIL, List.of(groups), COMMAND_LINE))
        .link()
        .getSchemeSpecificPart();
  }

  private Outcome<Account> accept(String code) {
    return world
        .use(ConfirmElsewhere.class)
        .withNewPassword(code, World.twice(World.PASSWORD), browser)
        .map(Confirmed::account);
  }
}
