package dev.keyward.bootstrap.upgrade;

import static dev.keyward.bootstrap.upgrade.ReleasedSite.ADMIN;
import static dev.keyward.bootstrap.upgrade.ReleasedSite.GUEST;
import static dev.keyward.bootstrap.upgrade.ReleasedSite.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.bootstrap.upgrade.BackupRows.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What still works once today's jar serves the data of a {@link ReleasedSite}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class UpgradedSiteContract {
  private final ReleasedSite site;
  private final Callable<Server> startToday;
  private Server today;
  private Path firstExport;

  UpgradedSiteContract(ReleasedSite site, Callable<Server> startToday) {
    this.site = site;
    this.startToday = startToday;
  }

  @BeforeAll
  void start() throws Exception {
    today = startToday.call();
    // Before any test changes a row.
    firstExport = today.home().resolve("today.backup");
    CommandResult.json(today, "export", firstExport.toString());
  }

  @AfterAll
  void stop() {
    if (today != null) {
      today.stop();
    }
  }

  @Test
  void everyRowIsKeptUntilItLapses() throws IOException {
    List<Row> kept = BackupRows.in(firstExport);

    assertThat(BackupRows.in(site.backup))
        .filteredOn(row -> !row.hasLapsed(Instant.now()))
        .isNotEmpty()
        .filteredOn(row -> kept.stream().noneMatch(row::isKeptIn))
        .as("rows that were lost or changed")
        .isEmpty();
  }

  @Test
  void aSessionGoesOn() {
    assertThat(signedInAs(reopened(site.staffBrowser))).isEqualTo(STAFF);
  }

  @Test
  void theAdminsSessionOpensTheAdminPages() {
    assertThat(reopened(site.adminBrowser).get("/Admin").status()).isEqualTo(200);
    assertThat(reopened(site.staffBrowser).get("/Admin").status()).isEqualTo(403);
  }

  @Test
  void soDoesTheAdminsPasskey() {
    Visitor browser = new Visitor(today);

    Member.logIn(browser, site.adminPasskey);

    assertThat(signedInAs(browser)).isEqualTo(ADMIN);
    assertThat(browser.get("/Admin").status()).isEqualTo(200);
  }

  @Test
  void aPasswordSignsIn() {
    Visitor browser = new Visitor(today);

    Member.logIn(browser, ADMIN, Member.PASSWORD);

    assertThat(signedInAs(browser)).isEqualTo(ADMIN);
  }

  @Test
  void theAuthenticatorAppIsTheSecondFactor() {
    // Adding the app may have spent the present code.
    String code = site.staffAuthenticator.codeAt(Instant.now().plusSeconds(30));

    assertThat(signedInAs(staffWithSecondFactor(code))).isEqualTo(STAFF);
  }

  @Test
  void aRecoveryCodeWorksOnce() {
    assertThat(signedInAs(staffWithSecondFactor(site.staffRecoveryCode))).isEqualTo(STAFF);
    assertThat(staffWithSecondFactor(site.staffRecoveryCode).isSignedIn()).isFalse();
  }

  @Test
  void aRefreshTokenBuysNewTokens() {
    assertThat(OidcApp.emailBehind(today, site.app.refresh(today, site.staffTokens)))
        .isEqualTo(STAFF);
  }

  @Test
  void theAppSignsPeopleInUnderTheSameKeys() {
    assertThat(OidcApp.emailBehind(today, site.app.signIn(reopened(site.adminBrowser))))
        .isEqualTo(ADMIN);
    assertThat(OidcApp.publishedKeys(today)).isNotEmpty().containsAll(site.publishedKeys);
  }

  @Test
  void aPassOpensTheGuardedHost() {
    assertThat(GuardedWiki.user(reopened(site.staffAtWiki))).isEqualTo(STAFF);
  }

  @Test
  void theGuardedHostAdmitsItsGroupOnly() {
    assertThat(GuardedWiki.user(GuardedWiki.enter(reopened(site.staffBrowser)))).isEqualTo(STAFF);
    assertThat(GuardedWiki.user(GuardedWiki.enter(reopened(site.adminBrowser)))).isEmpty();
  }

  @Test
  void aPendingInvitationOpensAnAccountInItsGroup() {
    Member guest = ReleasedSite.accept(today, GUEST, site.guestInvitation);

    assertThat(GuardedWiki.user(GuardedWiki.enter(guest.browser))).isEqualTo(GUEST);
  }

  /** A copy, so that every test begins with the cookies that the release has set. */
  private Visitor reopened(Visitor old) {
    Visitor browser = new Visitor(today);
    browser.cookies.putAll(old.cookies);
    return browser;
  }

  private Visitor staffWithSecondFactor(String code) {
    Visitor browser = new Visitor(today);
    Member.logIn(browser, STAFF, Member.PASSWORD);
    assertThat(browser.isSignedIn()).as("by the password alone").isFalse();
    browser.post("/Account/LoginWith2fa", "Input.Code", code);
    return browser;
  }

  private static String signedInAs(Visitor browser) {
    assertThat(browser.isSignedIn()).as("signed in").isTrue();
    return browser.get("/Account/Me").json().get("email").asString();
  }
}
