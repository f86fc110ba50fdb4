package dev.keyward.application.signup;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.application.testing.World.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.Offers;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.challenge.ChallengeRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.passkey.CreationOptions;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PasskeySignUpTest {
  private static final EmailAddress EMAIL = EmailAddress.of("owner@example.org");
  private final World world = new World();
  private final Browser first = world.newBrowser();
  private final Browser second = world.newBrowser();
  private final CredentialId key = world.newCredentialId();
  private final SignUp signUp = world.use(SignUp.class);
  private final ConfirmSignUp confirm = world.use(ConfirmSignUp.class);
  private final ConfirmElsewhere elsewhere = world.use(ConfirmElsewhere.class);
  private final CreationOptions options = accepted(signUp.askForPasskey(EMAIL.text(), first));

  @Test
  void aCancelledPromptLeavesNothing() {
    assertThat(world.stores.accounts().findLatestUnconfirmed(EMAIL)).isEmpty();
    assertThat(world.deliverMail()).isEmpty();
  }

  @Test
  void thePasskeyWorksOnceConfirmedAndCodesAreOfferedOnce() {
    String link = link();
    assertRefused(logIn(key), AccountRefusal.UNCONFIRMED);

    assertThat(accepted(confirm.inSameBrowser(link, first)).account().password()).isEmpty();

    assertThat(world.use(Offers.class).after(accepted(logIn(key))))
        .isEqualTo(Offers.Offer.RECOVERY_CODES);
    assertThat(world.use(Offers.class).after(accepted(logIn(key)))).isEqualTo(Offers.Offer.NOTHING);
  }

  @Test
  void theChallengeIsBoundToTheAddress() {
    assertRefused(
        signUp.withPasskey(
            "stranger@example.org", world.verifier.registration(key, options.challenge()), first),
        ChallengeRefusal.OTHER_USER);
  }

  @Test
  void aTakenCredentialLeavesNoAccount() {
    accepted(world.person("stranger@example.org").addPasskey(key));

    assertRefused(
        signUp.withPasskey(
            EMAIL.text(), world.verifier.registration(key, options.challenge()), first),
        PasskeyRefusal.ALREADY_REGISTERED);
    assertThat(world.stores.accounts().findLatestUnconfirmed(EMAIL)).isEmpty();
  }

  @Test
  void anotherBrowserMustShowThePasskey() {
    String link = link();
    assertRefused(confirm.inSameBrowser(link, second), AccountRefusal.LINK_FROM_OTHER_BROWSER);
    assertRefused(
        elsewhere.withPassword(link, new Password(""), second), AccountRefusal.WRONG_PASSWORD);
    Challenge forged = accepted(elsewhere.askForPasskey(link, second)).challenge();
    world.verifier.forge(forged);
    assertRefused(
        elsewhere.withPasskey(link, answer(key, forged), second), PasskeyRefusal.WRONG_SIGNATURE);

    accepted(
        elsewhere.withPasskey(
            link,
            answer(key, accepted(elsewhere.askForPasskey(link, second)).challenge()),
            second));
    accepted(logIn(key));
  }

  @Test
  void aNewPasswordLeavesAStrangersPasskeyNoWayIn() {
    accepted(elsewhere.withNewPassword(link(), twice(World.PASSWORD), second));

    assertRefused(logIn(key), PasskeyRefusal.DELETED);
  }

  @Test
  void norDoesANewPasskey() {
    CredentialId own = world.newCredentialId();
    confirmWithNew(own, link());

    assertRefused(logIn(key), PasskeyRefusal.DELETED);
    accepted(logIn(own));
  }

  @Test
  void aNewPasskeyDropsAStrangersPassword() {
    Token link = accepted(signUp.withPassword(EMAIL.text(), twice(World.PASSWORD), first));

    assertThat(confirmWithNew(key, link.text()).password()).isEmpty();
  }

  @Test
  void aResentLinkIsTiedToNoBrowser() {
    link();
    ConfirmationMail mail = world.use(ConfirmationMail.class);
    accepted(mail.resend("unknown@example.org"));
    accepted(mail.resend(EMAIL.text()));

    assertRefused(
        confirm.inSameBrowser(world.mailedCode(), first), AccountRefusal.LINK_FROM_OTHER_BROWSER);
  }

  private Account confirmWithNew(CredentialId id, String link) {
    Challenge challenge = accepted(elsewhere.askForNewPasskey(link, second)).challenge();
    return accepted(
            elsewhere.withNewPasskey(link, world.verifier.registration(id, challenge), second))
        .account();
  }

  private String link() {
    accepted(
        signUp.withPasskey(
            EMAIL.text(), world.verifier.registration(key, options.challenge()), first));
    return world.mailedCode();
  }

  private String answer(CredentialId id, Challenge challenge) {
    return world.verifier.assertion(id, Optional.of(options.user()), challenge, 0);
  }

  private Outcome<Admission> logIn(CredentialId id) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    return signIn.finish(answer(id, signIn.start(first).challenge()), Stay.THIS_VISIT, first);
  }
}
