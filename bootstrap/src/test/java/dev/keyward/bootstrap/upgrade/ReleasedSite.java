package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * A site that the released jar has filled and backed up, and what its users hold in their hands.
 */
final class ReleasedSite {
  static final String ADMIN = "admin@example.org";
  static final String STAFF = "staff@example.org";
  static final String GUEST = "guest@example.org";

  final SoftwareAuthenticator adminPasskey;
  final Visitor adminBrowser;
  final Visitor staffBrowser;
  final Visitor staffAtWiki;
  final Totp staffAuthenticator;
  final String staffRecoveryCode;
  final OidcApp app;
  final JsonNode staffTokens;
  final JsonNode publishedKeys;
  final String guestInvitation;
  final Path backup;

  private final Server server;

  ReleasedSite(Map<String, String> database) {
    server = Server.prepare(settings(database)).useJar(Build.released().serverJar());
    assertThat(CommandResult.of(server, "--version").out()).contains(Build.released().version());
    server.launch().awaitReady();

    adminPasskey = accept(server, ADMIN, invite(ADMIN, "admin")).addPasskey();
    adminBrowser = new Visitor(server);
    Member.logIn(adminBrowser, adminPasskey);
    assertThat(adminBrowser.get("/Admin").status()).isEqualTo(200);

    staffBrowser = accept(server, STAFF, invite(STAFF, "staff")).browser;
    staffAuthenticator = addAuthenticator(staffBrowser);
    staffRecoveryCode = firstOfNewRecoveryCodes(staffBrowser);

    app = OidcApp.addAt(server);
    staffTokens = app.signIn(staffBrowser);
    publishedKeys = OidcApp.publishedKeys(server);

    CommandResult.json(server, "host", "add", GuardedWiki.HOST, "--group", "staff");
    staffAtWiki = GuardedWiki.enter(staffBrowser);
    assertThat(GuardedWiki.user(staffAtWiki)).isEqualTo(STAFF);

    guestInvitation = invite(GUEST, "staff");

    server.stop();
    backup = server.home().resolve("released.backup");
    CommandResult.json(server, "export", backup.toString());
  }

  /** Today's jar, started on the very same folder and database. */
  Server upgrade() {
    return server.useJar(Build.today().serverJar()).launch().awaitReady();
  }

  /** Today's jar, started on an empty database that it has filled from the backup. */
  Server restoreInto(Map<String, String> database) throws IOException {
    Map<String, String> settings = settings(database);
    settings.put("KEYWARD_SECRET", Files.readString(server.home().resolve("data/secret")));
    Server restored = Server.prepare(settings);
    CommandResult.json(restored, "restore", backup.toString());
    return restored.launch().awaitReady();
  }

  /** Takes up an invitation with a password, and logs in. */
  static Member accept(Server server, String email, String invitation) {
    Member member = new Member(server, email);
    member.browser.submit(
        member.browser.get(invitation),
        "[name=Input.ConfirmPassword]",
        "Input.Password",
        Member.PASSWORD,
        "Input.ConfirmPassword",
        Member.PASSWORD);
    Member.logIn(member.browser, email, Member.PASSWORD);
    assertThat(member.browser.isSignedIn()).as(email).isTrue();
    return member;
  }

  private static Map<String, String> settings(Map<String, String> database) {
    Map<String, String> settings = new HashMap<>(database);
    settings.put("KEYWARD_URL", "https://login.example.org");
    return settings;
  }

  private String invite(String email, String group) {
    return CommandResult.json(server, "user", "invite", email, "--group", group)
        .get("link")
        .asString();
  }

  private static Totp addAuthenticator(Visitor browser) {
    Reply setup = browser.post("/Account/Manage/AuthenticatorApp/Setup");
    Totp totp = new Totp(fromBase32(setup.link("otpauth:").replaceAll(".*secret=(\\w+).*", "$1")));
    Reply added = browser.submit(setup, "[name=setup]", "Input.Code", totp.codeAt(Instant.now()));
    assertThat(added.status()).isEqualTo(303);
    return totp;
  }

  private static String firstOfNewRecoveryCodes(Visitor browser) {
    return Pattern.compile("[A-Z2-7]{4}(-[A-Z2-7]{4}){3}")
        .matcher(browser.post("/Account/Manage/RecoveryCodes").page().text())
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  private static Bytes fromBase32(String text) {
    // The leading one keeps leading zero bytes.
    BigInteger bits = BigInteger.ONE;
    for (int at = 0; at < text.length(); at++) {
      int digit = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(text.charAt(at));
      bits = bits.shiftLeft(5).add(BigInteger.valueOf(digit));
    }
    return Bytes.of(bits.toByteArray()).slice(1, Totp.SECRET_LENGTH);
  }
}
