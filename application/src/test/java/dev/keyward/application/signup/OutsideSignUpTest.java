package dev.keyward.application.signup;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.identity.People;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SignInMethod;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutsideSignUpTest {
  private static final String EMAIL = "owner@example.org";

  private final World world = new World();
  private final Browser browser = world.newBrowser();
  private final Outsider verified =
      new Outsider(world, browser, Outsider.testimony("s1", EMAIL, true));
  private final Outsider unverified =
      new Outsider(world, browser, Outsider.testimony("s2", EMAIL, false));

  @BeforeEach
  void addProvider() {
    Outsider.addProvider(world);
  }

  @Test
  void aVerifiedAddressNeedsNoMailAndASecondTabMakesNoSecondAccount() {
    assertThat(accepted(verified.signUp())).isEmpty();
    Account account = verified.admitted().user().account();
    assertThat(accepted(verified.signUp())).isEmpty();

    assertThat(verified.admitted().user().account()).isEqualTo(account);
    assertThat(world.use(People.class).namesOf(account).displayName().text())
        .isEqualTo("Name at Corp");
    assertThat(world.deliverMail()).isEmpty();
  }

  @Test
  void aVerifiedAddressTakesNothingFromAnOwner() {
    world.person(EMAIL);

    assertRefused(verified.signUp(), OutsideRefusal.ADDRESS_HAS_ACCOUNT);
    assertRefused(verified.logIn(), OutsideRefusal.NOT_LINKED);
  }

  @Test
  void norFromAnInvitation() {
    String link =
        accepted(world.use(OperatorLinks.class).invite(EMAIL, List.of("admin"), Actor.COMMAND_LINE))
            .link()
            .getSchemeSpecificPart();

    assertRefused(verified.signUp(), OutsideRefusal.ADDRESS_HAS_ACCOUNT);
    accepted(world.use(ConfirmSignUp.class).inspect(link));
  }

  @Test
  void anUnverifiedAddressIsConfirmedByMailWhichSignsIn() {
    accepted(unverified.signUp());
    String first = world.mailedCode();
    assertRefused(unverified.logIn(), AccountRefusal.UNCONFIRMED);

    accepted(unverified.signUp());

    assertRefused(world.use(ConfirmSignUp.class).inspect(first), AccountRefusal.LINK_INVALID);
    assertThat(
            accepted(world.use(ConfirmSignUp.class).inSameBrowser(world.mailedCode(), browser))
                .admission()
                .orElseThrow()
                .user()
                .session()
                .method())
        .isEqualTo(SignInMethod.OUTSIDE);
  }

  @Test
  void anUnverifiedAddressDoesNotShowWhetherItIsTaken() {
    world.person(EMAIL);

    assertThat(accepted(unverified.signUp())).isPresent();
    assertThat(world.deliverMail())
        .extracting(Mail::kind)
        .containsExactly(MailKind.ALREADY_REGISTERED);
  }

  @Test
  void aStrangersLoginDoesNotSurviveTheMailboxOwnersConfirmation() {
    accepted(unverified.signUp());

    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withNewPassword(world.mailedCode(), World.twice(World.PASSWORD), world.newBrowser()));

    assertRefused(unverified.logIn(), OutsideRefusal.NOT_LINKED);
  }

  @Test
  void theMailsAreLimited() {
    for (int n = 0; n < Limit.MAILS.attempts(); n++) {
      accepted(unverified.signUp());
    }

    assertRefused(unverified.signUp(), Limit.MAILS);
  }

  @Test
  void theSignUpPolicyHolds() {
    assertRefused(
        new Outsider(world, browser, Outsider.testimony("s3", "", true)).signUp(),
        OutsideRefusal.ADDRESS_MISSING);
    world.provide(new SignUpPolicy.Domains(Set.of("corp.example")));
    assertRefused(verified.signUp(), AccountRefusal.EMAIL_DOMAIN_NOT_ALLOWED);
    world.provide(new SignUpPolicy.InviteOnly());
    assertRefused(verified.signUp(), OutsideRefusal.NOT_LINKED);
  }

  @Test
  void aSignUpThatLedNowhereDoesNotKeepTheLoginFromItsHolder() {
    SignedIn owner = world.person(EMAIL).user();
    accepted(unverified.signUp());

    accepted(unverified.linkTo(owner));

    assertThat(unverified.admitted().user().id()).isEqualTo(owner.id());
  }

  @Test
  void norDoesAnAccountThatAnotherStoreHasPurged() {
    world
        .use(OutsideLoginStore.class)
        .add(Outsider.testimony("s1", EMAIL, true).linkTo(StoreSamples.accountId(), world.now()));

    accepted(verified.signUp());

    assertThat(verified.admitted().user().account().email().text()).isEqualTo(EMAIL);
  }
}
