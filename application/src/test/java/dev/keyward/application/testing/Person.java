package dev.keyward.application.testing;

import static dev.keyward.application.testing.World.accepted;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.LogOut;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.UserCheck;
import dev.keyward.domain.recoverycode.RecoveryCode;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import dev.keyward.domain.waysin.WaysIn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The owner of an account in a {@link World}, with one browser. */
public final class Person {
  public final EmailAddress email;
  public final Browser browser;
  public Admission admission;

  private final World world;

  Person(World world, String typedEmail) {
    this.world = world;
    this.email = EmailAddress.of(typedEmail);
    this.browser = world.newBrowser();
    Token link =
        accepted(
            world.use(SignUp.class).withPassword(typedEmail, World.twice(World.PASSWORD), browser));
    admission =
        accepted(world.use(ConfirmSignUp.class).inSameBrowser(link.text(), browser))
            .admission()
            .orElseThrow();
    world.deliverMail();
  }

  public Outcome<PasswordSignIn.Result> givePassword() {
    return world
        .use(PasswordSignIn.class)
        .signIn(email.text(), new Password(World.PASSWORD), Stay.THIS_VISIT, browser);
  }

  public Outcome<Admission> logIn() {
    return givePassword().map(result -> ((PasswordSignIn.Result.Admitted) result).admission());
  }

  public void logOut() {
    world.use(LogOut.class).of(admission.user().session());
  }

  /** As a request of theirs would see them now. */
  public SignedIn user() {
    return world.use(Sessions.class).resume(admission.token()).orElseThrow();
  }

  public Account account() {
    return world.stores.accounts().find(admission.user().id()).orElseThrow();
  }

  public CredentialId addPasskey() {
    CredentialId id = new CredentialId(world.use(Randomness.class).bytes(16));
    accepted(addPasskey(id));
    return id;
  }

  public Outcome<Passkey> addPasskey(CredentialId id) {
    AddPasskey add = world.use(AddPasskey.class);
    return add.start(user(), AddPasskey.Way.PROMPTED, browser)
        .then(
            options ->
                add.finish(
                    user(),
                    AddPasskey.Way.PROMPTED,
                    world.verifier.registration(id, options.challenge()),
                    browser));
  }

  /** What their authenticator answers to a challenge. */
  public String answer(CredentialId id, Challenge challenge) {
    return world.verifier.assertion(id, Optional.of(account().handle()), challenge, 0);
  }

  public Outcome<Admission> logIn(CredentialId id) {
    PasskeySignIn signIn = world.use(PasskeySignIn.class);
    return signIn.finish(answer(id, signIn.start(browser).challenge()), Stay.THIS_VISIT, browser);
  }

  /** Registered on a touch alone. */
  public CredentialId addSecurityKey() {
    CredentialId id = world.newCredentialId();
    AddPasskey add = world.use(AddPasskey.class);
    Challenge challenge =
        accepted(add.start(user(), AddPasskey.Way.SECURITY_KEY, browser)).challenge();
    String posted =
        world.verifier.registration(id, world.verifier.checkingOnly(UserCheck.PRESENT, challenge));
    return accepted(add.finish(user(), AddPasskey.Way.SECURITY_KEY, posted, browser)).id();
  }

  /** Sets an app up, and waits until it shows its next code. */
  public Totp addApp() {
    AuthenticatorApps apps = world.use(AuthenticatorApps.class);
    AuthenticatorApps.Setup setup = apps.offer(user());
    accepted(apps.add(user(), setup, codeFrom(setup.totp()), browser));
    world.pass(Duration.ofSeconds(30));
    return setup.totp();
  }

  public SecondFactorProof.Code codeFrom(Totp app) {
    return new SecondFactorProof.Code(app.codeAt(world.now()));
  }

  public List<String> createRecoveryCodes() {
    return accepted(world.use(RecoveryCodes.class).create(user(), browser)).stream()
        .map(RecoveryCode::text)
        .toList();
  }

  public void turnSecondFactorOn() {
    accepted(world.use(Safeguards.class).turnSecondFactorOn(user(), browser));
  }

  /** What their password earns while the second factor is on. */
  public Ticket ticket() {
    return ((PasswordSignIn.Result.SecondFactorDue) accepted(givePassword())).ticket();
  }

  /** Makes the session of a passkey login their current one. */
  public SignedIn switchTo(CredentialId id) {
    admission = accepted(logIn(id));
    return admission.user();
  }

  public void joinAdmins() {
    accepted(
        world
            .use(ManageUsers.class)
            .regroup(account().id(), held -> Set.of(GroupName.ADMIN), Actor.COMMAND_LINE));
  }

  /** They act through their current session. */
  public Actor asOperator() {
    return new Actor(email.text(), browser.device(), Optional.of(admission.user().session()));
  }

  public Outcome<WaysIn> deleteKey(CredentialId id) {
    return world.use(RemoveWayIn.class).keys(user(), Set.of(id), browser);
  }

  /** Finishes a recovery with a new passkey, and keeps its session. */
  public Outcome<CredentialId> recoverWithPasskey(String code) {
    FinishRecovery finish = world.use(FinishRecovery.class);
    return finish
        .askForPasskey(code, browser)
        .then(
            options ->
                finish.withPasskey(
                    code,
                    world.verifier.registration(world.newCredentialId(), options.challenge()),
                    browser))
        .map(
            recovered -> {
              admission = recovered.admission();
              return recovered.newPasskey().orElseThrow();
            });
  }

  /** Finishes a recovery by setting the usual password again, and keeps its session. */
  public Outcome<Admission> recoverWithPassword(String code) {
    return world
        .use(FinishRecovery.class)
        .withPassword(code, World.twice(World.PASSWORD), browser)
        .map(
            recovered -> {
              admission = recovered.admission();
              return admission;
            });
  }

  public String linkFor(String recoveryCode) {
    return accepted(world.use(StartRecovery.class).byCode(email.text(), recoveryCode, browser))
        .text();
  }

  public String operatorLink(Actor operator) {
    return accepted(world.use(OperatorLinks.class).recoveryLink(account().id(), operator))
        .link()
        .getSchemeSpecificPart();
  }

  /** Their answer, with this key, to the question for a second factor. */
  public SecondFactorProof showKey(CredentialId id) {
    return new SecondFactorProof.Key(
        answer(
            id,
            accepted(world.use(SecondFactors.class).askForKey(account(), browser)).challenge()));
  }

  /** The code in a recovery link that was just mailed to them. */
  public String askForRecovery() {
    world.deliverMail();
    accepted(world.use(StartRecovery.class).byMail(account().email().text()));
    return world.mailedCode();
  }
}
