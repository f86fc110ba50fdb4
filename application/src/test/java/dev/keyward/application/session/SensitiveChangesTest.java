package dev.keyward.application.session;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.application.testing.World.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.AuthenticatorApps;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SensitiveChangesTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final CredentialId key = owner.addPasskey();
  private final Totp app = owner.addApp();

  @BeforeEach
  void logInAfresh() {
    owner.createRecoveryCodes();
    owner.admission = accepted(owner.logIn());
    world.deliverMail();
  }

  /** Each change, by the mail that it causes. */
  static Stream<MailKind> changes() {
    return Stream.of(
        MailKind.PASSKEY_ADDED,
        MailKind.PASSKEY_DELETED,
        MailKind.PASSWORD_SET,
        MailKind.PASSWORD_REMOVED,
        MailKind.APP_ADDED,
        MailKind.APP_REMOVED,
        MailKind.SECOND_FACTOR_ON,
        MailKind.SECOND_FACTOR_OFF,
        MailKind.CODES_CREATED,
        MailKind.MAIL_RECOVERY_ON,
        MailKind.MAIL_RECOVERY_OFF,
        MailKind.CONFIRM_NEW_EMAIL,
        MailKind.ACCOUNT_DELETED);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void isMailedWithinFiveMinutesOfASignIn(MailKind change) {
    world.pass(Duration.ofMinutes(5).minusMillis(1));

    accepted(make(change, owner.user()));

    assertThat(world.deliverMail()).map(Mail::kind).containsExactly(change);
  }

  @ParameterizedTest
  @MethodSource("changes")
  void isRefusedAfterThat(MailKind change) {
    world.pass(Duration.ofMinutes(5));

    assertRefused(make(change, owner.user()), SessionRefusal.NOT_RECENT);
    assertThat(world.deliverMail()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("changes")
  void isRefusedWhenTheSessionHasJustBeenEnded(MailKind change) {
    SignedIn user = owner.user();
    owner.logOut();

    assertRefused(make(change, user), SessionRefusal.NOT_FOUND);
  }

  private Outcome<?> make(MailKind change, SignedIn user) {
    Browser browser = owner.browser;
    RemoveWayIn remove = world.use(RemoveWayIn.class);
    Safeguards safeguards = world.use(Safeguards.class);
    return switch (change) {
      case PASSKEY_ADDED -> addPasskey(user);
      case PASSKEY_DELETED -> remove.keys(user, Set.of(key), browser);
      case PASSWORD_SET ->
          world.use(SetPassword.class).set(user, twice("another long passphrase"), browser);
      case PASSWORD_REMOVED -> remove.password(user, browser);
      case APP_ADDED ->
          world
              .use(AuthenticatorApps.class)
              .add(user, new AuthenticatorApps.Setup(app, ""), owner.codeFrom(app), browser);
      case APP_REMOVED -> remove.app(user, browser);
      case SECOND_FACTOR_ON -> safeguards.turnSecondFactorOn(user, browser);
      case SECOND_FACTOR_OFF ->
          safeguards.turnSecondFactorOff(flagged(user, AccountFlag.SECOND_FACTOR), browser);
      case CODES_CREATED -> world.use(RecoveryCodes.class).create(user, browser);
      case MAIL_RECOVERY_ON ->
          safeguards.turnMailRecoveryOn(flagged(user, AccountFlag.NO_MAIL_RECOVERY), browser);
      case MAIL_RECOVERY_OFF -> safeguards.turnMailRecoveryOff(user, browser);
      case CONFIRM_NEW_EMAIL -> world.use(ChangeEmail.class).request(user, "new@example.org");
      case ACCOUNT_DELETED -> world.use(DeleteAccount.class).delete(user);
      default -> throw new IllegalArgumentException(change.name());
    };
  }

  private Outcome<Passkey> addPasskey(SignedIn user) {
    AddPasskey add = world.use(AddPasskey.class);
    return add.start(user, AddPasskey.Way.PROMPTED, owner.browser)
        .map(options -> world.verifier.registration(world.newCredentialId(), options.challenge()))
        .then(posted -> add.finish(user, AddPasskey.Way.PROMPTED, posted, owner.browser));
  }

  private SignedIn flagged(SignedIn user, AccountFlag flag) {
    world.stores.accounts().update(user.account().with(flag));
    return user;
  }
}
