package dev.keyward.application.outside;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.Offers;
import dev.keyward.application.signin.OutsideSignIn;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideLogin;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import dev.keyward.domain.waysin.Safety;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LinkedLoginsTest {
  private final World world = new World();
  private final Provider provider = Outsider.addProvider(world);
  private final Person owner = world.person("owner@example.org");
  private final Outsider outsider = as("s1");

  @Test
  void aMatchingAddressOpensNothingUntilItsOwnerLinksTheLogin() {
    assertRefused(outsider.logIn(), OutsideRefusal.NOT_LINKED);

    accepted(outsider.linkTo(owner.user()));

    assertThat(world.deliverMail())
        .extracting(Mail::kind)
        .containsExactly(MailKind.OUTSIDE_LOGIN_ADDED);
    assertThat(outsider.admitted().user().id()).isEqualTo(owner.account().id());
    assertRefused(as("S1").logIn(), OutsideRefusal.NOT_LINKED);
  }

  @Test
  void anIdentityOpensOneAccountAndAnAccountHasOnlySoMany() {
    LinkedLogin linked = accepted(outsider.linkTo(owner.user()));

    assertThat(accepted(outsider.linkTo(owner.user()))).isEqualTo(linked);
    assertRefused(
        outsider.linkTo(world.person("other@example.org").user()), OutsideRefusal.LINKED_ELSEWHERE);
    for (int n = 2; n <= OutsideLogin.MAX_PER_ACCOUNT; n++) {
      accepted(as("s" + n).linkTo(owner.user()));
    }
    assertRefused(as("one more").linkTo(owner.user()), OutsideRefusal.TOO_MANY);
  }

  @Test
  void aTripServesItsOwnPurposeAndAccount() {
    LinkOutsideLogin link = world.use(LinkOutsideLogin.class);
    accepted(outsider.linkTo(owner.user()));
    Trips.Returned toLink =
        accepted(
            link.start(owner.user(), Outsider.PROVIDER, owner.browser).then(outsider::comeBack));
    Trips.Returned toSignIn =
        accepted(outsider.leave(Stay.THIS_VISIT, false).then(as("s2")::comeBack));

    assertRefused(
        world.use(OutsideSignIn.class).signIn(toLink, owner.browser), OutsideRefusal.TRIP_INVALID);
    assertRefused(link.finish(owner.user(), toSignIn, owner.browser), OutsideRefusal.TRIP_INVALID);
    assertRefused(
        link.finish(world.person("other@example.org").user(), toLink, owner.browser),
        OutsideRefusal.TRIP_INVALID);
  }

  @Test
  void confirmingOnesIdentityTakesOnesOwnLoginAndLinksNothing() {
    accepted(as("s2").linkTo(world.person("other@example.org").user()));
    Trips.Returned back =
        accepted(
            world
                .use(Trips.class)
                .onBehalfOf(
                    owner.user(),
                    Trip.Purpose.CONFIRM_IDENTITY,
                    Outsider.PROVIDER,
                    "",
                    owner.browser)
                .then(as("s2")::comeBack));

    assertRefused(
        world.use(OutsideSignIn.class).signIn(back, owner.browser), OutsideRefusal.NOT_FOUND);
    assertRefused(
        world.use(LinkOutsideLogin.class).finish(owner.user(), back, owner.browser),
        OutsideRefusal.TRIP_INVALID);
  }

  @Test
  void linkingNeedsARecentSignIn() {
    world.pass(Duration.ofMinutes(5));

    assertRefused(outsider.linkTo(owner.user()), SessionRefusal.NOT_RECENT);
  }

  @Test
  void itCountsAsAWayInWhileItsProviderIsThere() {
    String id = accepted(outsider.linkTo(owner.user())).id();
    RemoveWayIn remove = world.use(RemoveWayIn.class);
    accepted(world.use(RemoveProvider.class).remove(provider, Actor.COMMAND_LINE));
    assertRefused(remove.password(owner.user(), owner.browser), WaysInRefusal.LAST_WAY_IN);

    Outsider.addProvider(world);
    accepted(remove.password(owner.user(), owner.browser));

    assertRefused(remove.outsideLogin(owner.user(), id, owner.browser), WaysInRefusal.LAST_WAY_IN);
    assertRefused(
        remove.outsideLogin(world.person("other@example.org").user(), id, owner.browser),
        OutsideRefusal.NOT_FOUND);
    owner.addPasskey();
    owner.createRecoveryCodes();
    assertThat(Safety.of(world.use(WaysInLookup.class).of(owner.account())))
        .isEqualTo(Safety.OUTSIDE_LOGIN);
  }

  @Test
  void aProviderThatClosesAfterTheTripAdmitsAndLinksNobody() {
    LinkOutsideLogin link = world.use(LinkOutsideLogin.class);
    accepted(outsider.linkTo(owner.user()));
    Trips.Returned toSignIn =
        accepted(outsider.leave(Stay.THIS_VISIT, false).then(outsider::comeBack));
    Trips.Returned toLink =
        accepted(
            link.start(owner.user(), Outsider.PROVIDER, owner.browser).then(as("s2")::comeBack));

    world.use(ProviderStore.class).replace(provider, provider.close());

    assertRefused(
        world.use(OutsideSignIn.class).signIn(toSignIn, owner.browser),
        OutsideRefusal.NO_SUCH_PROVIDER);
    assertRefused(
        link.finish(owner.user(), toLink, owner.browser), OutsideRefusal.NO_SUCH_PROVIDER);
  }

  @Test
  void theSecondFactorFollowsAndTheSessionNamesBoth() {
    accepted(outsider.linkTo(owner.user()));
    Totp app = owner.addApp();
    owner.turnSecondFactorOn();

    Ticket ticket = ((PasswordSignIn.Result.SecondFactorDue) accepted(outsider.logIn())).ticket();
    Admission admission =
        accepted(
            world.use(SecondFactorSignIn.class).finish(ticket, owner.codeFrom(app), owner.browser));

    assertThat(admission.user().session().method()).isEqualTo(SignInMethod.OUTSIDE_AND_APP);
  }

  @Test
  void aTicketOfUnknownOriginDoesNotPassForAPassword() {
    accepted(outsider.linkTo(owner.user()));
    Totp app = owner.addApp();
    owner.turnSecondFactorOn();
    Ticket ticket = ((PasswordSignIn.Result.SecondFactorDue) accepted(outsider.logIn())).ticket();

    world.use(Lineages.class).forget(ticket.account(), Ref.ticket(ticket));

    assertRefused(
        world.use(SecondFactorSignIn.class).finish(ticket, owner.codeFrom(app), owner.browser),
        SecondFactorRefusal.TICKET_INVALID);
  }

  @Test
  void aPasskeyIsOfferedOnceAndNeverSilently() {
    accepted(outsider.linkTo(owner.user()));

    assertThat(world.use(Offers.class).after(outsider.admitted()))
        .isEqualTo(Offers.Offer.PASSKEY_BY_PROMPT);
    assertThat(world.use(Offers.class).after(outsider.admitted())).isEqualTo(Offers.Offer.NOTHING);
  }

  @Test
  void deletingTheAccountFreesTheIdentity() {
    accepted(outsider.linkTo(owner.user()));

    accepted(world.use(DeleteAccount.class).delete(owner.user()));

    assertThat(accepted(outsider.linkTo(world.person("other@example.org").user())).works())
        .isTrue();
  }

  private Outsider as(String subject) {
    return new Outsider(
        world, owner.browser, Outsider.testimony(subject, "owner@example.org", true));
  }
}
