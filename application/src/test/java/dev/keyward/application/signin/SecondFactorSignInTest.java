package dev.keyward.application.signin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.application.testing.World.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SecondFactorSignInTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final Totp app = owner.addApp();
  private final SecondFactorSignIn signIn = world.use(SecondFactorSignIn.class);

  @BeforeEach
  void turnItOn() {
    owner.turnSecondFactorOn();
  }

  @Test
  void aPasswordAloneOpensNoSession() {
    assertThat(accepted(owner.givePassword()))
        .isInstanceOf(PasswordSignIn.Result.SecondFactorDue.class);
    assertRefused(
        world
            .use(SignInGate.class)
            .admit(
                owner.account(),
                new Proof(SignInMethod.PASSWORD, Origin.UNKNOWN),
                Stay.THIS_VISIT,
                owner.browser),
        SessionRefusal.SECOND_FACTOR_NEEDED);
    assertThat(world.stores.sessions().of(owner.account().id())).hasSize(1);
  }

  @Test
  void aPasskeyAloneSuffices() {
    assertThat(accepted(owner.logIn(owner.addPasskey())).user().id())
        .isEqualTo(owner.account().id());
  }

  @Test
  void anAppCodeServesOnceAndSpoilsEarlierOnes() {
    world.pass(Duration.ofSeconds(30));
    String code = app.codeAt(world.now());

    assertThat(methodOf(type(code.substring(0, 3) + " " + code.substring(3))))
        .isEqualTo(SignInMethod.PASSWORD_AND_APP);
    assertRefused(type(code), SecondFactorRefusal.CODE_USED);
    assertRefused(type(app.codeAt(world.now().minusSeconds(30))), SecondFactorRefusal.CODE_USED);
  }

  @Test
  void aRecoveryCodeServesOnceAndItsUseIsMailed() {
    String code = owner.createRecoveryCodes().get(0);
    world.deliverMail();

    assertThat(methodOf(type(code))).isEqualTo(SignInMethod.PASSWORD_AND_RECOVERY_CODE);
    assertThat(world.deliverMail()).map(Mail::kind).containsExactly(MailKind.CODE_USED);
    assertRefused(type(code), SecondFactorRefusal.CODE_WRONG);
  }

  @Test
  void wrongCodesAreRefused() {
    assertRefused(type(" "), SecondFactorRefusal.CODE_MISSING);
    assertRefused(type("000000"), SecondFactorRefusal.CODE_WRONG);
    assertRefused(
        type(world.person("stranger@example.org").createRecoveryCodes().get(0)),
        SecondFactorRefusal.CODE_WRONG);
  }

  @Test
  void aTouchOfOnesOwnKeyIsEnoughButNotOfAStrangers() {
    CredentialId key = owner.addSecurityKey();
    Person stranger = world.person("stranger@example.org");
    CredentialId strangers = stranger.addPasskey();
    Challenge forStranger =
        accepted(world.use(SecondFactors.class).askForKey(stranger.account(), owner.browser))
            .challenge();

    assertRefused(
        finish(new SecondFactorProof.Key(stranger.answer(strangers, forStranger))),
        ChallengeRefusal.OTHER_USER);
    assertRefused(touch(key, UserCheck.NONE), PasskeyRefusal.USER_NOT_PRESENT);
    assertThat(methodOf(touch(key, UserCheck.PRESENT))).isEqualTo(SignInMethod.PASSWORD_AND_KEY);
  }

  @Test
  void fiveWrongCodesStopCodesForAWhileButNoKey() {
    CredentialId key = owner.addSecurityKey();
    for (int guess = 0; guess < 5; guess++) {
      assertRefused(type("000000"), SecondFactorRefusal.CODE_WRONG);
    }

    assertRefused(finish(owner.codeFrom(app)), Limit.CODES);
    accepted(touch(key, UserCheck.PRESENT));
    world.pass(Duration.ofMinutes(15));
    accepted(finish(owner.codeFrom(app)));
  }

  @Test
  void aTicketLastsFiveMinutesInOneBrowser() {
    Ticket ticket = Ticket.parse(owner.ticket().text()).orElseThrow();

    assertRefused(
        signIn.finish(ticket, owner.codeFrom(app), world.newBrowser()),
        SecondFactorRefusal.TICKET_INVALID);
    world.pass(Duration.ofMinutes(5).minusMillis(1));
    accepted(signIn.inspect(ticket, owner.browser));
    world.pass(Duration.ofMillis(1));
    assertInvalid(ticket);
  }

  @Test
  void aTicketCannotBeAltered() {
    Ticket ticket = owner.ticket();
    AccountId other = world.person("stranger@example.org").account().id();

    assertInvalid(new Ticket(other, ticket.stay(), ticket.expiresAt(), ticket.seal()));
    assertInvalid(new Ticket(ticket.account(), Stay.REMEMBERED, ticket.expiresAt(), ticket.seal()));
    assertInvalid(
        new Ticket(
            ticket.account(), ticket.stay(), ticket.expiresAt().plusSeconds(1), ticket.seal()));
    assertThat(List.of("", "...", "a.b.c.d", ticket.text() + ".x"))
        .allSatisfy(text -> assertThat(Ticket.parse(text)).isEmpty());
  }

  @Test
  void aTicketLapsesWithItsPassword() {
    Ticket ticket = owner.ticket();
    accepted(
        world
            .use(SetPassword.class)
            .set(owner.user(), twice("another long passphrase"), owner.browser));

    assertInvalid(ticket);
  }

  @Test
  void aTicketDoesNotAdmitAnAccountThatWasDisabledSince() {
    Ticket ticket = owner.ticket();
    world.stores.accounts().update(owner.account().disable());

    assertRefused(
        signIn.finish(ticket, owner.codeFrom(app), owner.browser), AccountRefusal.DISABLED);
  }

  private void assertInvalid(Ticket ticket) {
    assertRefused(
        signIn.finish(ticket, owner.codeFrom(app), owner.browser),
        SecondFactorRefusal.TICKET_INVALID);
  }

  private Outcome<Admission> touch(CredentialId key, UserCheck check) {
    Challenge challenge = accepted(signIn.askForKey(owner.ticket(), owner.browser)).challenge();
    return finish(
        new SecondFactorProof.Key(
            owner.answer(key, world.verifier.checkingOnly(check, challenge))));
  }

  private Outcome<Admission> type(String code) {
    return finish(new SecondFactorProof.Code(code));
  }

  private Outcome<Admission> finish(SecondFactorProof proof) {
    return signIn.finish(owner.ticket(), proof, owner.browser);
  }

  private static SignInMethod methodOf(Outcome<Admission> outcome) {
    return accepted(outcome).user().session().method();
  }
}
