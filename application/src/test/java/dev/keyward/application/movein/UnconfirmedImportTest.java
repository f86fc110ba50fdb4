package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.PASSWORD;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.Confirmed;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import dev.keyward.domain.waysin.WaysIn;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnconfirmedImportTest {
  private static final String EMAIL = "owner@example.org";

  private final World world = new World();
  private final Browser browser = world.newBrowser();

  @Test
  void anInvitationConfirmsTheImportedAccountItself() {
    Account imported = imported(Set.of());

    URI link =
        accepted(world.use(OperatorLinks.class).invite(EMAIL, List.of(), Actor.COMMAND_LINE))
            .link();

    assertThat(
            accepted(
                    world
                        .use(ConfirmElsewhere.class)
                        .withPassword(
                            link.getSchemeSpecificPart(), new Password(PASSWORD), browser))
                .account())
        .isEqualTo(imported.with(AccountFlag.INVITED).confirm());
  }

  @ParameterizedTest
  @EnumSource(names = {"DISABLED", "SECOND_FACTOR"})
  void signingUpAnewShakesOffNoGuard(AccountFlag guard) {
    Account imported = imported(Set.of(guard));

    Token link =
        accepted(world.use(SignUp.class).withPassword(EMAIL, World.twice(PASSWORD), browser));

    assertRefused(
        world.use(ConfirmSignUp.class).inSameBrowser(link.text(), browser),
        AccountRefusal.EMAIL_TAKEN);
    assertThat(world.stores.accounts().find(imported.id())).contains(imported);
  }

  @ParameterizedTest
  @EnumSource(names = {"DISABLED", "SECOND_FACTOR"})
  void norDoesMovingAnotherAccountToTheAddress(AccountFlag guard) {
    imported(Set.of(guard));
    Person mover = world.person("other@example.org");
    ChangeEmail change = world.use(ChangeEmail.class);
    accepted(change.request(mover.user(), EMAIL));

    assertRefused(
        change.confirm(mover.user(), world.mailedCode(), browser), AccountRefusal.EMAIL_TAKEN);
  }

  @Test
  void anInvitationsGroupsComeWithItsLinkOnly() {
    imported(Set.of());
    invite("admin");
    world.pass(Duration.ofDays(8));

    assertThat(
            accepted(
                    world
                        .use(ConfirmElsewhere.class)
                        .withPassword(resentLink(), new Password(PASSWORD), browser))
                .account()
                .groups())
        .isEmpty();
  }

  @Test
  void theMailboxDoesNotReplaceTheKeyOfAnAdminButAnInvitationDoes() {
    Account admin = imported(Set.of()).inGroups(Set.of(GroupName.ADMIN));
    world.stores.accounts().update(admin);
    world.stores.passkeys().add(StoreSamples.passkey(admin));
    String mailed = resentLink();

    assertRefused(replaceByPasskey(mailed), SessionRefusal.TRUSTED_PASSKEY_NEEDED);
    assertRefused(
        world.use(ConfirmElsewhere.class).withNewPassword(mailed, World.twice(PASSWORD), browser),
        SessionRefusal.TRUSTED_PASSKEY_NEEDED);
    Account confirmed = accepted(replaceByPasskey(invite("admin")));
    assertThat(confirmed.isAdmin()).isTrue();
    assertThat(world.use(WaysInLookup.class).of(confirmed).trustedPasskeys()).hasSize(1);
  }

  @Test
  void aKeyThatTheMailboxPutsInThePlaceOfAnImportedOneIsNotTrusted() {
    world.stores.passkeys().add(StoreSamples.passkey(imported(Set.of())));

    WaysIn ways = world.use(WaysInLookup.class).of(accepted(replaceByPasskey(resentLink())));

    assertThat(ways.passkeys()).hasSize(1);
    assertThat(ways.trustedPasskeys()).isEmpty();
  }

  @Test
  void aConfirmationThatComesTooLateDeletesNoKey() {
    Passkey key = StoreSamples.passkey(imported(Set.of()));
    world.stores.passkeys().add(key);
    String link = resentLink();
    world.stores.accounts().add(StoreSamples.signUp(EmailAddress.of(EMAIL)).confirm());

    assertRefused(replaceByPasskey(link), AccountRefusal.EMAIL_TAKEN);
    assertThat(world.stores.passkeys().ownedBy(key.owner())).containsExactly(key);
  }

  @Test
  void anImportWithoutAGuardGivesWayToASignUp() {
    Account imported = imported(Set.of());

    world.person(EMAIL);

    assertThat(world.stores.accounts().find(imported.id())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReplacedKeyStillCountsAsTheFirstUnlessAnOperatorStartedAfresh(boolean invited) {
    Account imported = imported(Set.of());
    world.stores.passkeys().add(StoreSamples.passkey(imported));

    accepted(
        world
            .use(ConfirmElsewhere.class)
            .withNewPassword(
                invited ? invite("staff") : resentLink(), World.twice(PASSWORD), browser));

    assertThat(world.use(Lineages.class).hasHadTrustedKey(imported.id())).isEqualTo(!invited);
  }

  private Outcome<Account> replaceByPasskey(String code) {
    ConfirmElsewhere elsewhere = world.use(ConfirmElsewhere.class);
    return elsewhere
        .askForNewPasskey(code, browser)
        .then(
            options ->
                elsewhere.withNewPasskey(
                    code,
                    world.verifier.registration(world.newCredentialId(), options.challenge()),
                    browser))
        .map(Confirmed::account);
  }

  private String invite(String group) {
    return accepted(
            world.use(OperatorLinks.class).invite(EMAIL, List.of(group), Actor.COMMAND_LINE))
        .link()
        .getSchemeSpecificPart();
  }

  private String resentLink() {
    accepted(world.use(ConfirmationMail.class).resend(EMAIL));
    return world.mailedCode();
  }

  private Account imported(Set<AccountFlag> flags) {
    Account account =
        new ForeignUser(
                new UserHandle(Bytes.utf8("old id")),
                EmailAddress.of(EMAIL),
                Optional.empty(),
                flags)
            .toAccount(Optional.of(world.hasher.hash(new Password(PASSWORD))), world.now());
    world.stores.accounts().addNew(account);
    return account;
  }

  @Test
  void itsInvitationIsNotMailedSinceThatCouldReplaceItsPasskeys() {
    imported(Set.of());

    assertThat(
            accepted(
                    world
                        .use(OperatorLinks.class)
                        .inviteByMail(EMAIL, List.of(), Actor.COMMAND_LINE))
                .mailed())
        .isFalse();
    assertThat(world.deliverMail()).isEmpty();
  }
}
