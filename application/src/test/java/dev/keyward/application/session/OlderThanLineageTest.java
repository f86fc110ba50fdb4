package dev.keyward.application.session;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.TestApp;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.SessionRefusal;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Sessions, grants, links and keys of which no origin is on record, as after an upgrade. */
class OlderThanLineageTest {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final CredentialId key = owner.addPasskey();
  private final TestApp app = TestApp.confidential(world);

  @Test
  void whatMayHaveComeFromAKeyEndsWithAnyKey() {
    CredentialId other = owner.addPasskey();
    world.pass(Duration.ofSeconds(1));
    SignedIn byKey = accepted(owner.logIn(key)).user();
    world.pass(Duration.ofSeconds(1));
    SignedIn byPassword = accepted(owner.logIn()).user();
    ExchangeTokens.Tokens before = app.tokensFor(byKey);
    ExchangeTokens.Tokens passwords = app.tokensFor(byPassword);
    forgetLineage();
    ExchangeTokens.Tokens after = app.tokensFor(byKey);

    accepted(world.use(ChangeEmail.class).request(byKey, "new@example.org"));
    String link =
        world.deliverMail().stream()
            .flatMap(mail -> mail.link().stream())
            .findFirst()
            .orElseThrow()
            .getSchemeSpecificPart();

    accepted(owner.deleteKey(other));

    assertThat(world.isLive(byKey)).isFalse();
    app.assertDead(before);
    app.assertDead(after);
    assertRefused(
        world.use(ChangeEmail.class).inspect(owner.user(), link), AccountRefusal.LINK_INVALID);
    assertThat(world.isLive(byPassword)).isTrue();
    app.assertLive(passwords);
  }

  @Test
  void soDoesWhatSuchASessionObtainedBeforeItLoggedOut() {
    SignedIn byKey = accepted(owner.logIn(key)).user();
    forgetLineage();
    ExchangeTokens.Tokens offline = app.tokensFor(byKey, Scope.OFFLINE_ACCESS);
    world.use(LogOut.class).of(byKey.session());
    app.assertLive(offline);

    accepted(owner.deleteKey(key));

    app.assertDead(offline);
  }

  @Test
  void aGrantIsKnownByTheMomentOfItsSignInAndMovesOnWithTheBrowser() {
    ExchangeTokens.Tokens own = app.signIn(owner);
    world.pass(Duration.ofSeconds(1));
    SignedIn next = accepted(owner.logIn()).user();
    world.pass(Duration.ofSeconds(1));
    ExchangeTokens.Tokens elsewhere = app.tokensFor(accepted(owner.logIn()).user());
    forgetLineage();

    world.use(LogOut.class).inFavourOf(next.session(), owner.user().session());
    app.assertLive(own);
    world.use(LogOut.class).of(next.session());

    app.assertDead(own);
    app.assertLive(elsewhere);
  }

  @Test
  void aClearedLinkCountsAsAMailedOne() {
    owner.turnSecondFactorOn();
    String link = owner.linkFor(owner.createRecoveryCodes().get(0));
    forgetLineage();

    assertRefused(owner.recoverWithPassword(link), SessionRefusal.SECOND_FACTOR_NEEDED);
  }

  @Test
  void andEndsWithTheCodes() {
    String link = owner.linkFor(owner.createRecoveryCodes().get(0));
    forgetLineage();

    owner.createRecoveryCodes();

    assertRefused(owner.recoverWithPassword(link), AccountRefusal.LINK_INVALID);
  }

  @Test
  void keysAndTheirSessionsAreTrustedButCodesAreNot() {
    owner.joinAdmins();
    SignedIn admin = owner.switchTo(key);
    String code = owner.createRecoveryCodes().get(0);
    assertThat(world.use(WaysInLookup.class).of(owner.account()).untrusted()).isEmpty();
    forgetLineage();
    assertThat(world.use(WaysInLookup.class).of(owner.account()).untrusted())
        .containsExactly(Ref.RECOVERY_CODES);
    world.pass(Duration.ofSeconds(1));
    owner.addSecurityKey();

    accepted(world.use(AdminAccess.class).check(admin));
    assertRefused(
        owner.recoverWithPasskey(owner.linkFor(code)), SessionRefusal.TRUSTED_PASSKEY_NEEDED);
  }

  @Test
  void aSessionThatMayHaveUsedAnUntrustedKeyIsNotTrusted() {
    CredentialId second = owner.addPasskey();
    owner.joinAdmins();
    SignedIn user = accepted(owner.logIn(second)).user();
    world.use(Lineages.class).forget(user.id(), Ref.session(user.session().id()));

    assertRefused(world.use(AdminAccess.class).check(user), AdminRoleRefusal.PASSKEY_NOT_TRUSTED);
  }

  @Test
  void deletingSuchAKeyMakesNoLaterOneTheFirst() {
    forgetLineage();
    accepted(owner.deleteKey(key));

    CredentialId next = owner.addPasskey();
    owner.joinAdmins();

    assertRefused(
        world.use(AdminAccess.class).check(owner.switchTo(next)),
        AdminRoleRefusal.PASSKEY_NOT_TRUSTED);
  }

  private void forgetLineage() {
    Lineages lineages = world.use(Lineages.class);
    lineages
        .allOf(owner.account().id())
        .forEach(known -> lineages.forget(known.account(), known.subject()));
  }
}
