package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.application.mail.Links;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.oidc.PersonClaims;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import dev.keyward.domain.passkey.CredentialHint;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.ratelimit.Limit;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.waysin.Safety;
import dev.keyward.domain.waysin.WaysIn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnprovenAddressTest {
  private static final String EMAIL = "owner@example.org";
  private static final String PASSWORD = MovedIn.passwordOf(EMAIL);
  private static final String CODE = "B8B8B-23456";

  private final MovedIn site = new MovedIn();
  private final World world = site.world;
  private final Account held = site.account("1", EMAIL, AccountFlag.UNPROVEN_ADDRESS);

  @Test
  void signsInEvenBehindAStrangersSignUpButIsNotCalledVerified() {
    CredentialId key = site.key(held);
    world.pass(Duration.ofMinutes(1));
    signUp();

    assertThat(PersonClaims.of(site.logIn(EMAIL, PASSWORD).account(), Set.of(Scope.EMAIL)))
        .containsEntry("email_verified", false);
    accepted(site.logIn(key, held.handle()));
    assertThat(world.use(PasskeySignIn.class).start(site.browser, held.email()).allow())
        .extracting(CredentialHint::id)
        .containsExactly(key);
  }

  @Test
  void aStoreThatLosesTheFlagShutsItOut() {
    world.stores.accounts().update(held.without(AccountFlag.UNPROVEN_ADDRESS));

    assertRefused(site.give(EMAIL, PASSWORD), AccountRefusal.IMPORTED_UNCONFIRMED);
  }

  @ParameterizedTest
  @ValueSource(strings = {EMAIL, "new@example.net"})
  void itsHolderProvesAnAddressWithALinkInTheirOwnSession(String address) {
    world.provide(new SignUpPolicy.Domains(Set.of("example.net")));
    Person other = world.person("other@example.net");
    SignedIn user = site.logIn(EMAIL, PASSWORD);
    ChangeEmail change = world.use(ChangeEmail.class);
    world.deliverMail();
    accepted(change.request(user, address));
    String code = world.mailedCode();

    assertRefused(
        change.confirm(other.user(), code, other.browser), AccountRefusal.LINK_FOR_OTHER_ACCOUNT);
    assertThat(site.stored(held).confirmed()).isFalse();
    accepted(change.confirm(user, code, site.browser));
    assertThat(site.logIn(address, PASSWORD).account().confirmed()).isTrue();
  }

  @Test
  void noConfirmationLinkLeadsIntoIt() {
    accepted(world.use(ConfirmationMail.class).resend(EMAIL));
    Token earlier =
        world.use(Links.class).issue(LinkPurpose.CONFIRM_SIGN_UP, held.id(), held.email());

    assertThat(world.deliverMail()).isEmpty();
    assertRefused(
        world.use(ConfirmSignUp.class).inspect(earlier.text()), AccountRefusal.LINK_INVALID);
  }

  @Test
  void theOwnerOfTheMailboxSignsUpBesideItWhateverGuardsIt() {
    CredentialId key = site.key(held);
    world.stores.accounts().update(held.with(AccountFlag.SECOND_FACTOR));

    Person owner = world.person(EMAIL);

    assertThat(owner.account().id()).isNotEqualTo(held.id());
    SignedIn earlier = accepted(site.logIn(key, held.handle())).user();
    assertThat(earlier.account().confirmed()).isFalse();
    world.deliverMail();
    accepted(world.use(ChangeEmail.class).request(earlier, EMAIL));
    assertThat(world.deliverMail())
        .extracting(Mail::kind)
        .containsExactly(MailKind.ALREADY_REGISTERED);
    assertThat(
            accepted(world.use(RecoveryLinks.class).inspect(owner.askForRecovery())).account().id())
        .isEqualTo(owner.account().id());
  }

  @Test
  void itsPasswordWinsNoMoreGuessesAtTheOwners() {
    world.person(EMAIL);
    for (int i = 1; i < Limit.PASSWORDS.attempts(); i++) {
      assertRefused(site.give(EMAIL, "wrong"), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
    }

    SignedIn user = site.logIn(EMAIL, PASSWORD);
    accepted(world.use(PasswordSignIn.class).again(user, new Password(PASSWORD), site.browser));

    assertRefused(site.give(EMAIL, "wrong"), Limit.PASSWORDS);
  }

  @Test
  void anInvitationNeitherSplitsItNorGivesItAnything() {
    assertRefused(
        world.use(OperatorLinks.class).invite(EMAIL, List.of("admin"), Actor.COMMAND_LINE),
        AdminRefusal.ADDRESS_UNPROVEN);
    assertThat(site.stored(held)).isEqualTo(held);
  }

  @Test
  void besideAnOwnerItKeepsItsPasswordAndCodesAndOperatorsMustSayWhichTheyMean() {
    String code =
        accepted(world.use(RecoveryCodes.class).create(site.logIn(EMAIL, PASSWORD), site.browser))
            .get(0)
            .text();
    assertThat(accepted(world.use(UserDirectory.class).find(EMAIL)).id()).isEqualTo(held.id());
    world.person(EMAIL);
    world.pass(Duration.ofMinutes(1));
    signUp();

    assertThat(site.logIn(EMAIL, PASSWORD).id()).isEqualTo(held.id());
    Token link = accepted(world.use(StartRecovery.class).byCode(EMAIL, code, site.browser));
    assertThat(accepted(world.use(RecoveryLinks.class).inspect(link.text())).account().id())
        .isEqualTo(held.id());
    assertRefused(world.use(UserDirectory.class).find(EMAIL), AdminRefusal.ADDRESS_AMBIGUOUS);
  }

  @Test
  void whoeverSignsUpBesideItIsWarnedAndItsImportedCodesAreNoRecovery() {
    site.key(held);
    site.codes(held, CODE);
    signUp();
    ConfirmSignUp confirm = world.use(ConfirmSignUp.class);
    WaysInLookup ways = world.use(WaysInLookup.class);

    assertThat(confirm.standsBesideAnImport(accepted(confirm.inspect(world.mailedCode()))))
        .isTrue();
    assertThat(ways.safetyOf(ways.of(held))).isEqualTo(Safety.NO_RECOVERY_CODES);
  }

  @Test
  void onlyAnOperatorsLinkLetsAnUnconfirmedImportPastItsSecondFactor() {
    String email =
        site.account("2", "waiting@example.org", AccountFlag.SECOND_FACTOR).email().text();
    ConfirmElsewhere confirm = world.use(ConfirmElsewhere.class);
    accepted(world.use(ConfirmationMail.class).resend(email));
    assertRefused(
        confirm.withNewPassword(world.mailedCode(), World.twice(World.PASSWORD), site.browser),
        SessionRefusal.SECOND_FACTOR_NEEDED);

    String link =
        accepted(world.use(OperatorLinks.class).invite(email, List.of(), Actor.COMMAND_LINE))
            .link()
            .getSchemeSpecificPart();

    assertThat(
            accepted(confirm.withNewPassword(link, World.twice(World.PASSWORD), site.browser))
                .admission())
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRecoveryThatShowsNoCredentialEndsThemAllAndOnlyMailProvesTheAddress(boolean byMail) {
    CredentialId key = site.key(held);
    giveEverythingElse(held);
    SignedIn stranger = site.logIn(EMAIL, PASSWORD);
    String code =
        byMail
            ? site.mailedRecovery(EMAIL)
            : accepted(world.use(OperatorLinks.class).recoveryLink(held.id(), Actor.COMMAND_LINE))
                .link()
                .getSchemeSpecificPart();
    FinishRecovery finish = world.use(FinishRecovery.class);
    CredentialId made = world.newCredentialId();

    accepted(
        finish.withPasskey(
            code,
            world.verifier.registration(
                made, accepted(finish.askForPasskey(code, site.browser)).challenge()),
            site.browser));

    assertThat(site.stored(held).confirmed()).isEqualTo(byMail);
    assertThat(world.isLive(stranger)).isFalse();
    assertRefused(site.give(EMAIL, PASSWORD), AccountRefusal.WRONG_EMAIL_OR_PASSWORD);
    assertRefused(site.logIn(key, held.handle()), PasskeyRefusal.DELETED);
    accepted(site.logIn(made, held.handle()));
    assertNothingElseIsLeft(held);
  }

  @Test
  void soDoesConfirmingAnImportedAccountWithANewCredential() {
    Account waiting = site.account("2", "waiting@example.org");
    giveEverythingElse(waiting);
    accepted(world.use(ConfirmationMail.class).resend(waiting.email().text()));

    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withNewPassword(world.mailedCode(), World.twice(World.PASSWORD), site.browser));

    assertNothingElseIsLeft(waiting);
  }

  @Test
  void aRecoveryByMailGivesWayToAnOwnerWhoCameMeanwhile() {
    String code = site.mailedRecovery(EMAIL);
    world.person(EMAIL);

    assertThat(accepted(recoverWithPassword(code)).admission().user().account().confirmed())
        .isFalse();
    assertThat(site.stored(held).confirmed()).isFalse();
  }

  @Test
  void aRecoveryThatPassesTheSecondFactorKeepsItsCredentialsAndProvesNothing() {
    CredentialId key = site.key(held);
    site.codes(held, CODE);
    world.stores.accounts().update(held.with(AccountFlag.SECOND_FACTOR));
    String code = site.mailedRecovery(EMAIL);

    assertRefused(recoverWithPassword(code), SessionRefusal.SECOND_FACTOR_NEEDED);
    accepted(
        recoverWithPassword(
            accepted(
                    world
                        .use(RecoveryLinks.class)
                        .passSecondFactor(code, new SecondFactorProof.Code(CODE), site.browser))
                .text()));

    assertThat(accepted(site.logIn(key, held.handle())).user().account().confirmed()).isFalse();
  }

  @Test
  void aMailboxDoesNotTakeAnAdminsPasskeysAway() {
    site.key(held);
    world.stores.accounts().update(held.inGroups(Set.of(GroupName.ADMIN)));

    assertRefused(
        recoverWithPassword(site.mailedRecovery(EMAIL)), SessionRefusal.TRUSTED_PASSKEY_NEEDED);
    assertThat(world.stores.passkeys().ownedBy(held.id())).hasSize(1);
  }

  @Test
  void anOperatorEndsItsSessionsAndMovesItWithoutProvingAnything() {
    SignedIn user = site.logIn(EMAIL, PASSWORD);
    Account other = site.account("2", "other@example.org", AccountFlag.UNPROVEN_ADDRESS);

    assertThat(accepted(world.use(EndSessions.class).ofEveryone(Actor.COMMAND_LINE))).isPositive();

    assertThat(world.isLive(user)).isFalse();
    assertRefused(moveTo(other.email().text()), AdminRefusal.EMAIL_HAS_ACCOUNT);
    assertThat(accepted(moveTo("free@example.org")).hasUnprovenAddress()).isTrue();
  }

  private Outcome<Account> moveTo(String email) {
    return world
        .use(CorrectUser.class)
        .apply(
            held.id(),
            new CorrectUser.Changes(Optional.empty(), Optional.empty(), Optional.of(email)),
            Actor.COMMAND_LINE);
  }

  private void signUp() {
    accepted(
        world.use(SignUp.class).withPassword(EMAIL, World.twice(World.PASSWORD), site.browser));
  }

  private Outcome<FinishRecovery.Recovered> recoverWithPassword(String code) {
    return world
        .use(FinishRecovery.class)
        .withPassword(code, World.twice(World.PASSWORD), site.browser);
  }

  private void giveEverythingElse(Account account) {
    site.codes(account, CODE);
    world
        .use(AuthenticatorAppStore.class)
        .save(new AuthenticatorApp(account.id(), Bytes.utf8("sealed"), 0));
    world
        .use(OutsideLoginStore.class)
        .add(
            new OutsideLogin(
                new OutsideIdentity("https://example.net", "stranger"),
                account.id(),
                "",
                world.now()));
  }

  private void assertNothingElseIsLeft(Account account) {
    WaysIn ways = world.use(WaysInLookup.class).of(site.stored(account));
    assertThat(ways.recoveryCodes()).isZero();
    assertThat(ways.hasApp()).isFalse();
    assertThat(world.use(OutsideLoginStore.class).of(account.id())).isEmpty();
  }
}
