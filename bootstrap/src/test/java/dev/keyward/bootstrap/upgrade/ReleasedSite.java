package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.http.Factors;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.secondfactor.Totp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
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

    Member staff = accept(server, STAFF, invite(STAFF, "staff"));
    staffBrowser = staff.browser;
    staffAuthenticator = Factors.addApp(staff);
    staffRecoveryCode = Factors.createRecoveryCodes(staff).get(0);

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
}
