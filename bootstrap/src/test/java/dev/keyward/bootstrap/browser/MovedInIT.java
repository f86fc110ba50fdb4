package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.bootstrap.upgrade.GuardedWiki;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.recoverycode.ImportedCode;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** The pages of imported people. SQL adds what the two released files of an import cannot say. */
class MovedInIT {
  private static final String SECRET = "a secret for the moved-in test, and long enough";
  private static final String ID = "0B9F6C1E-7A52-4C1D-9E3A-5D2F8B7C6A10";
  private static final String EMAIL = "owner@example.org";
  private static final String NAME = "CORP\\Öwner <1>";
  private static final String CODE = "B8CDF-23456";
  private static final String PASSWORD = "Pässw0rd!";
  private static final String USERS =
      """
      Id,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled
      %1$s,owner@example.org,0,%2$s,1,NULL,1
      2,forgetful@example.org,0,%2$s,0,NULL,1
      3,waiting@example.org,0,%2$s,0,NULL,1
      4,unaware@example.org,0,%2$s,0,NULL,1
      """
          .formatted(ID, "AAABAgMEBQYHCAkKCwwNDg8TEAcfPTbAR4SiWAURv/76tjH7y7DB7E7ZLpDmTdwP1g==");

  private static Server server;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void moveIn() throws IOException, SQLException {
    Map<String, String> database = Server.newMysqlDatabase();
    server = Server.prepare(database).set("KEYWARD_SECRET", SECRET).launch().awaitReady();
    Files.writeString(server.home().resolve("users.csv"), USERS);
    CommandResult done = CommandResult.of(server, "import", "aspnet", "--users", "users.csv");
    assertThat(done.exitCode()).as(done.err()).isZero();

    Sql sql = Sql.of(database);
    String owner = "0x" + ID.replace("-", "");
    Bytes digest =
        ImportedCode.parse(CODE)
            .orElseThrow()
            .digest(new ServerSecret(SECRET), AccountId.parse(ID).orElseThrow());
    sql.execute(
        "UPDATE accounts SET flags = CONCAT(flags, ',UNPROVEN_ADDRESS') WHERE email <> 'waiting@example.org'");
    sql.execute(
        "INSERT INTO recovery_codes VALUES (%s, %s), (0x00, %2$s)".formatted(hex(digest), owner));
    sql.execute(
        "INSERT INTO login_names VALUES (%s, %s, %s)"
            .formatted(
                owner, hex(LoginName.parse(NAME).orElseThrow().key()), hex(Bytes.utf8(NAME))));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void someoneLogsInByNameAndOldCodeAndThenProvesTheirAddress() {
    Person owner = people.visitorTo(server);
    Eventually.holds(
        "the form mentions names",
        () -> owner.page.navigate(Person.LOGIN).text().contains("Email or user name"));
    PageAudit.check(owner, "moved-login");
    owner.logInAs(NAME.toLowerCase(Locale.ROOT), PASSWORD);
    owner.enter("Code", CODE);
    assertThat(owner.loggedInAs()).contains(EMAIL);
    adminSees("nobody has confirmed", NAME);

    owner.manage("Recovery");
    owner.sees("cannot recover the account alone");
    PageAudit.check(owner, "moved-codes");
    owner.manage("Profile");
    PageAudit.check(owner, "moved-profile");
    owner.followLink("Confirm your email");
    PageAudit.check(owner, "moved-email");
    owner.submit("Confirm your email");
    owner.page.navigate(ConsoleMail.link(server, EMAIL, "/Account/ConfirmEmailChange", 1));
    PageAudit.check(owner, "moved-email-confirm");
    owner.submit("Confirm");
    owner.sees("Your email address is confirmed.");
    assertThat(owner.button("Confirm your email").count()).isZero();
    owner.page.waitForCondition(() -> signalledForBothCases(owner, "signalCurrentUserDetails"));

    owner.manage("PersonalData");
    owner.followLink("Delete my account");
    owner.submit("Delete my account");
    owner.page.waitForCondition(() -> signalledForBothCases(owner, "signalAllAcceptedCredentials"));
  }

  @Test
  void someoneWhoSignsUpAgainIsWarnedOnceTheyHaveShownTheMailbox() {
    Person owner = people.visitorTo(server);
    owner.page.navigate("/Account/Register");
    owner.field("Email").fill("unaware@example.org");
    owner.submit("Sign up with a passkey");
    owner.openConfirmationLink();

    owner.sees("confirming opens a second, empty account");
    PageAudit.check(owner, "moved-second-account");
  }

  @Test
  void appsHearOfAVerifiedAddressOnlyAfterARecoveryByMail() {
    String email = "forgetful@example.org";
    OidcClient app = OidcClient.addAt(server);
    assertThat(CommandResult.of(server, "host", "add", GuardedWiki.HOST).exitCode()).isZero();
    Visitor before = new Visitor(server);
    Member.logIn(before, email, PASSWORD);
    assertAppsAreTold(app, before, false, "");

    Person owner = people.visitorTo(server);
    owner.page.navigate("/Account/Recover");
    owner.enter("Email", email);
    owner.page.navigate(ConsoleMail.link(server, email, "/Account/Recover/Finish", 1));
    owner.sees("will all stop working");
    PageAudit.check(owner, "moved-recover");
    owner.typeNewPassword(Person.PASSWORD);
    owner.awaitNextPage(() -> owner.field("ConfirmPassword").press("Enter"));

    assertThat(before.isSignedIn()).isFalse();
    Visitor after = new Visitor(server);
    Member.logIn(after, email, Person.PASSWORD);
    assertAppsAreTold(app, after, true, email);
  }

  @Test
  void someoneWhoIsNotTrustedIsShownHowToGetALink() {
    Person owner = people.visitorTo(server);
    owner.page.navigate(Person.LOGIN);
    owner.logInAs("waiting@example.org", PASSWORD);
    owner.sees("Ask for a confirmation link");
    PageAudit.check(owner, "moved-unconfirmed");

    owner.followLink("Send the link");
    owner.enter("Email", "waiting@example.org");
    owner.page.navigate(
        ConsoleMail.link(server, "waiting@example.org", "/Account/ConfirmEmail", 1));
    owner.enter("CurrentPassword", PASSWORD);

    assertThat(owner.loggedInAs()).contains("waiting@example.org");
  }

  private void adminSees(String... texts) {
    Person admin = people.visitorTo(server);
    admin.page.navigate(
        CommandResult.json(server, "user", "invite", admin.email, "--group", "admin")
            .get("link")
            .asString());
    admin.follow(admin.page.locator("passkey-submit button"));
    admin.page.navigate("/Admin/Users/" + ID);
    Stream.of(texts).forEach(admin::sees);
    PageAudit.check(admin, "moved-admin");
  }

  private static void assertAppsAreTold(
      OidcClient app, Visitor browser, boolean verified, String header) {
    JsonNode tokens = app.redeem(server, app.authorize(browser, "openid+email")).json();
    String payload = tokens.get("id_token").asString().split("\\.", -1)[1];
    assertThat(Bytes.fromBase64Url(payload).orElseThrow().toUtf8())
        .contains("\"email_verified\":" + verified);
    assertThat(OidcClient.userInfo(server, tokens).json().get("email_verified").asBoolean())
        .isEqualTo(verified);

    assertThat(browser.get("/Account/Me").json().path("emailVerified").asBoolean(true))
        .isEqualTo(verified);
    Reply atWiki = GuardedWiki.verify(GuardedWiki.enter(browser), "/");
    assertThat(atWiki.status()).isEqualTo(200);
    assertThat(atWiki.header("Remote-Email")).isEqualTo(header);
  }

  private static boolean signalledForBothCases(Person owner, String method) {
    String sent = owner.signals.sent(method).toString();
    return Stream.of(ID, ID.toLowerCase(Locale.ROOT))
        .map(id -> Bytes.utf8(id).toBase64Url())
        .allMatch(sent::contains);
  }

  private static String hex(Bytes bytes) {
    return "0x" + HexFormat.of().formatHex(bytes.toArray());
  }
}
