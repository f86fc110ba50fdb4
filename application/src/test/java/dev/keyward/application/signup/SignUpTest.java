package dev.keyward.application.signup;

import static dev.keyward.application.testing.World.PASSWORD;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SignUpTest {
  private static final String EMAIL = "owner@example.org";
  private static final String STRANGERS_PASSWORD = "a password that a stranger chose";

  private final World world = new World();
  private final ConfirmSignUp confirm = world.use(ConfirmSignUp.class);
  private final ConfirmElsewhere elsewhere = world.use(ConfirmElsewhere.class);
  private final Browser owners = world.newBrowser();
  private final Browser strangers = world.newBrowser();

  @Test
  void theMailedLinkConfirmsOnce() {
    String code = signUp(PASSWORD, owners);

    assertThat(world.deliverMail())
        .containsExactly(
            Mail.withLink(
                EmailAddress.of(EMAIL), MailKind.CONFIRM_SIGN_UP, URI.create("link:" + code)));
    accepted(confirm.inspect(code));
    assertRefused(logIn(PASSWORD), AccountRefusal.UNCONFIRMED);
    accepted(confirm.inSameBrowser(code, owners));
    accepted(logIn(PASSWORD));
    assertRefused(
        elsewhere.withNewPassword(code, World.twice(STRANGERS_PASSWORD), strangers),
        AccountRefusal.LINK_INVALID);
  }

  @Test
  void theLinkLastsADay() {
    String code = signUp(PASSWORD, owners);
    world.pass(Duration.ofHours(24));

    assertRefused(confirm.inSameBrowser(code, owners), AccountRefusal.LINK_INVALID);
  }

  @Test
  void anotherBrowserNeedsThePassword() {
    String code = signUp(PASSWORD, owners);

    assertRefused(
        confirm.inSameBrowser(code, world.newBrowser()), AccountRefusal.LINK_FROM_OTHER_BROWSER);
    assertRefused(
        elsewhere.withPassword(code, new Password("a guess"), world.newBrowser()),
        AccountRefusal.WRONG_PASSWORD);
    accepted(elsewhere.withPassword(code, new Password(PASSWORD), world.newBrowser()));
    accepted(logIn(PASSWORD));
  }

  @Test
  void openingAStrangersLinkLeavesThemNoWayIn() {
    accepted(
        elsewhere.withNewPassword(
            signUp(STRANGERS_PASSWORD, strangers), World.twice(PASSWORD), owners));

    accepted(logIn(PASSWORD));
    assertRefused(logIn(STRANGERS_PASSWORD), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
  }

  @Test
  void aStrangersSignUpsDoNotBlockTheOwner() {
    signUp(STRANGERS_PASSWORD, strangers);
    String code = signUp(PASSWORD, owners);
    String strangersCode = signUp(STRANGERS_PASSWORD, strangers);

    accepted(confirm.inSameBrowser(code, owners));

    assertRefused(confirm.inSameBrowser(strangersCode, strangers), AccountRefusal.LINK_INVALID);
    assertRefused(logIn(STRANGERS_PASSWORD), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
  }

  @Test
  void aTakenAddressLooksLikeAFreeOneToAllButItsOwner() {
    Person owner = world.person(EMAIL);

    String code = signUp(STRANGERS_PASSWORD, strangers);

    assertThat(world.deliverMail())
        .containsExactly(Mail.notice(owner.email, MailKind.ALREADY_REGISTERED, ""));
    assertRefused(logIn(STRANGERS_PASSWORD), AccountRefusal.UNCONFIRMED);
    assertRefused(confirm.inSameBrowser(code, strangers), AccountRefusal.EMAIL_TAKEN);
    accepted(owner.logIn());
  }

  @Test
  void theMailboxAloneDoesNotReplaceTheCredentialsOfAnAccountWithASecondFactor() {
    String code = signUp(PASSWORD, owners);
    Challenge challenge = accepted(elsewhere.askForNewPasskey(code, strangers)).challenge();
    world
        .stores
        .accounts()
        .update(accepted(confirm.inspect(code)).account().with(AccountFlag.SECOND_FACTOR));

    assertRefused(elsewhere.askForNewPasskey(code, strangers), SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(
        elsewhere.withNewPasskey(
            code, world.verifier.registration(world.newCredentialId(), challenge), strangers),
        SessionRefusal.SECOND_FACTOR_NEEDED);
    assertRefused(
        elsewhere.withNewPassword(code, World.twice(STRANGERS_PASSWORD), strangers),
        SessionRefusal.SECOND_FACTOR_NEEDED);
  }

  @Test
  void aSignUpBeyondTheMailLimitIsNotHashedAndTyposDoNotCountTowardsIt() {
    SignUp signUp = world.use(SignUp.class);
    for (int i = 0; i < Limit.MAILS.attempts(); i++) {
      assertRefused(
          signUp.withPassword(EMAIL, new NewPassword(PASSWORD, "typo"), owners),
          AccountRefusal.PASSWORDS_DIFFER);
      signUp(PASSWORD, owners);
    }

    assertRefused(signUp.withPassword(EMAIL, World.twice(PASSWORD), owners), Limit.MAILS);
    assertThat(world.hasher.hashes).isEqualTo(Limit.MAILS.attempts());
  }

  @Test
  void anEmptyPasswordCostsNoHash() {
    String code = signUp(PASSWORD, owners);

    assertRefused(
        elsewhere.withPassword(code, new Password(""), strangers), AccountRefusal.WRONG_PASSWORD);
    assertThat(world.hasher.checks).isZero();
  }

  private String signUp(String password, Browser browser) {
    return accepted(world.use(SignUp.class).withPassword(EMAIL, World.twice(password), browser))
        .text();
  }

  private Outcome<?> logIn(String password) {
    return world
        .use(PasswordSignIn.class)
        .signIn(EMAIL, new Password(password), Stay.THIS_VISIT, owners);
  }
}
