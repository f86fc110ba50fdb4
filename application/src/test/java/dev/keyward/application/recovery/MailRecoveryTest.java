package dev.keyward.application.recovery;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.application.testing.World.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.session.Admission;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.waysin.WaysInRefusal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailRecoveryTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final FinishRecovery finish = world.use(FinishRecovery.class);
  private final RecoveryLinks links = world.use(RecoveryLinks.class);

  @Test
  void aLinkLeadsToANewPasskeyAndShutsEveryoneElseOut() {
    String earlier = owner.askForRecovery();
    String link = owner.askForRecovery();
    CredentialId key = world.newCredentialId();

    Admission admission =
        accepted(finish.withPasskey(link, registration(link, key), owner.browser)).admission();

    assertThat(world.stores.sessions().of(owner.account().id()))
        .containsExactly(admission.user().session());
    assertThat(world.deliverMail()).map(Mail::kind).contains(MailKind.RECOVERED);
    assertRefused(newPassword(link), AccountRefusal.LINK_INVALID);
    assertRefused(newPassword(earlier), AccountRefusal.LINK_INVALID);
    accepted(owner.logIn(key));
  }

  @Test
  void aRefusedPasswordLeavesTheLinkGoodAndANewOneReplacesTheOld() {
    String link = owner.askForRecovery();

    assertRefused(
        finish.withPassword(link, twice("short"), owner.browser),
        AccountRefusal.PASSWORD_TOO_SHORT);
    accepted(newPassword(link));
    assertRefused(owner.logIn(), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
  }

  @Test
  void aLinkLastsThirtyMinutes() {
    String link = owner.askForRecovery();

    world.pass(Duration.ofMinutes(30).minusMillis(1));
    accepted(links.inspect(link));
    world.pass(Duration.ofMillis(1));
    assertRefused(newPassword(link), AccountRefusal.LINK_INVALID);
  }

  @Test
  void aLinkForAnotherPurposeRecoversNothing() {
    accepted(world.use(ChangeEmail.class).request(owner.user(), "new@example.org"));

    assertRefused(newPassword(world.mailedCode()), AccountRefusal.LINK_INVALID);
  }

  @Test
  void mailDoesNotBypassASecondFactorEvenOneTurnedOnLater() {
    owner.addApp();
    String link = owner.askForRecovery();
    CredentialId key = world.newCredentialId();
    String posted = registration(link, key);
    world.stores.accounts().update(owner.account().with(AccountFlag.SECOND_FACTOR));

    assertRefused(
        finish.withPasskey(link, posted, owner.browser), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(finish.askForPasskey(link, owner.browser), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(newPassword(link), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(newPassword(owner.askForRecovery()), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertThat(world.stores.passkeys().find(key)).isEmpty();
    accepted(owner.givePassword());
  }

  @Test
  void theSecondFactorTradesTheLinkForOneThatIsEnough() {
    Totp app = owner.addApp();
    owner.turnSecondFactorOn();
    String link = owner.askForRecovery();

    assertRefused(
        links.passSecondFactor(link, new SecondFactorProof.Code("000000"), owner.browser),
        SecondFactorRefusal.CODE_WRONG);
    Token cleared = accepted(links.passSecondFactor(link, owner.codeFrom(app), owner.browser));
    assertRefused(links.inspect(link), AccountRefusal.LINK_INVALID);
    accepted(newPassword(cleared.text()));
  }

  @Test
  void itCanBeTurnedOffOnlyWithCodesAndThenNoLinkWorks() {
    Safeguards safeguards = world.use(Safeguards.class);
    String link = owner.askForRecovery();
    assertRefused(
        safeguards.turnMailRecoveryOff(owner.user(), owner.browser),
        WaysInRefusal.NO_RECOVERY_CODES);
    owner.createRecoveryCodes();
    accepted(safeguards.turnMailRecoveryOff(owner.user(), owner.browser));
    world.deliverMail();

    accepted(world.use(StartRecovery.class).byMail(owner.email.text()));

    assertThat(world.deliverMail())
        .containsExactly(Mail.notice(owner.email, MailKind.MAIL_RECOVERY_IS_OFF, ""));
    assertRefused(newPassword(link), AccountRefusal.LINK_INVALID);
  }

  @Test
  void unknownAndDisabledAddressesGetTheSameAnswerAndNoMail() {
    String link = owner.askForRecovery();
    world.stores.accounts().update(owner.account().disable());

    for (String address : List.of("unknown@example.org", owner.email.text())) {
      assertThat(accepted(world.use(StartRecovery.class).byMail(address)))
          .isEqualTo(EmailAddress.of(address));
    }
    assertThat(world.deliverMail()).isEmpty();
    assertRefused(newPassword(link), AccountRefusal.DISABLED);
  }

  private String registration(String link, CredentialId key) {
    return world.verifier.registration(
        key, accepted(finish.askForPasskey(link, owner.browser)).challenge());
  }

  private Outcome<FinishRecovery.Recovered> newPassword(String link) {
    return finish.withPassword(link, twice("another long passphrase"), owner.browser);
  }
}
