package dev.keyward.application.setup;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstAdminTest {
  private static final String ADDRESS = "owner@example.org";

  private final World world = new World();
  private final Browser browser = world.newBrowser();
  private final SetupLinks links = world.use(SetupLinks.class);
  private final String code = links.issue().orElseThrow();

  @Test
  void theLinkMakesOneAdminWhoMayOpenTheAdminPagesWhateverTheSignUpPolicy() {
    world.provide(new SignUpPolicy.InviteOnly());
    String otherNodes = links.issue().orElseThrow();

    accepted(world.use(AdminAccess.class).check(accepted(setUp(code, ADDRESS)).user()));

    assertThat(world.deliverMail()).isEmpty();
    assertRefused(links.check(code), AccountRefusal.LINK_INVALID);
    assertRefused(setUp(otherNodes, "other@example.org"), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aSiteWithAnAccountGetsNoLinkAndOneWithAnAdminTakesNone() {
    Person member = world.person("member@example.org");
    assertThat(links.issue()).isEmpty();
    accepted(links.check(code));
    String posted = prompt(code, ADDRESS);

    member.joinAdmins();

    assertRefused(
        world.use(FirstAdmin.class).withPasskey(code, ADDRESS, posted, browser),
        AccountRefusal.LINK_INVALID);
  }

  @Test
  void aMadeUpOrOldCodeGivesNothing() {
    assertRefused(links.check(""), AccountRefusal.LINK_INVALID);
    assertRefused(links.check(code.substring(4)), AccountRefusal.LINK_INVALID);
    world.pass(Duration.ofHours(24));
    assertRefused(setUp(code, ADDRESS), AccountRefusal.LINK_INVALID);
  }

  @Test
  void whoeverLosesTheRaceForTheLinkLeavesNoAccount() {
    assertThat(links.spend()).isTrue();

    assertRefused(setUp(code, ADDRESS), AccountRefusal.LINK_INVALID);
    assertThat(world.stores.accounts().findOwner(EmailAddress.of(ADDRESS))).isEmpty();
  }

  @Test
  void aTakenOrInvitedAddressIsRefusedAndLeavesTheLinkGood() {
    world.person("member@example.org");
    accepted(
        world.use(OperatorLinks.class).invite("guest@example.org", List.of(), Actor.COMMAND_LINE));

    assertRefused(setUp(code, "member@example.org"), AccountRefusal.EMAIL_TAKEN);
    assertRefused(setUp(code, "guest@example.org"), AccountRefusal.EMAIL_TAKEN);
    accepted(setUp(code, ADDRESS));
  }

  private String prompt(String link, String address) {
    return world.verifier.registration(
        world.newCredentialId(),
        accepted(world.use(FirstAdmin.class).askForPasskey(link, address, browser)).challenge());
  }

  private Outcome<Admission> setUp(String link, String address) {
    FirstAdmin firstAdmin = world.use(FirstAdmin.class);
    return firstAdmin
        .askForPasskey(link, address, browser)
        .then(
            options ->
                firstAdmin.withPasskey(
                    link,
                    address,
                    world.verifier.registration(world.newCredentialId(), options.challenge()),
                    browser));
  }
}
