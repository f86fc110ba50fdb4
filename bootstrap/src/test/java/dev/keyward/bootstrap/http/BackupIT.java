package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.secondfactor.Totp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Embedded to MySQL and back, through the commands. With no mail server, mail stays queued. */
class BackupIT {
  private static final Map<String, String> SITE =
      Map.of(
          "KEYWARD_URL", "https://login.example.org",
          "KEYWARD_SECRET", "the secret that all three installations share");
  private static final String CALLBACK = "https://app.example.org/callback";

  @TempDir Path folder;

  @Test
  void everyRecordAndEveryWayInSurvivesTwoMoves() throws IOException {
    Map<String, String> onMysql = new HashMap<>(SITE);
    onMysql.putAll(Server.newMysqlDatabase());
    try (Server first = Server.prepare(SITE);
        Server mysql = Server.prepare(onMysql);
        Server last = Server.prepare(SITE)) {
      startRotatedAndScheduled(first);
      Member owner = invited(first);
      first.awaitLog("A backup was written");
      SoftwareAuthenticator key = owner.addPasskey();
      owner.deletePasskey(owner.addPasskey());
      Totp app = Factors.addApp(owner);
      Factors.createRecoveryCodes(owner);
      owner.browser.post("/Account/Language", "language", "en");
      Member.logIn(new Visitor(first), "stranger@example.org", Member.PASSWORD);
      CommandResult.json(first, "user", "invite", "guest@example.org");
      CommandResult.json(first, "host", "add", "wiki.example.org");
      JsonNode client =
          CommandResult.json(
              first,
              "client",
              "add",
              "--name",
              "Wiki",
              "--redirect-uri",
              CALLBACK,
              "--client-credentials",
              "--device-flow",
              "--backchannel-logout-uri",
              "http://127.0.0.1:" + Server.freePort());
      fillTheTablesOfApps(owner, key, client);
      fillTheTablesOfMovingIn(first);
      JsonNode tokens = signInToApp(owner.browser, client);
      String publicKeys = jwks(first);

      JsonNode counts = CommandResult.json(first, "export", file("first"));
      assertThat(counts.properties())
          .isNotEmpty()
          .allSatisfy(
              table -> assertThat(table.getValue().asLong()).as(table.getKey()).isPositive());
      first.stop();
      assertThat(CommandResult.json(mysql, "restore", file("first"))).isEqualTo(counts);
      CommandResult.json(mysql, "export", file("mysql"));
      CommandResult.json(last, "restore", file("mysql"));
      CommandResult.json(last, "export", file("last"));

      List<String> added = rows("last");
      assertThat(added).containsAll(rows("first"));
      added.removeAll(rows("first"));
      assertThat(added).as("one audit event for each restore").hasSize(2);
      assertThat(added).allSatisfy(row -> assertThat(row).containsIgnoringCase("restored"));

      CommandResult again = CommandResult.of(last, "restore", file("first"));
      assertThat(again.exitCode()).isOne();
      assertThat(again.err()).contains("not empty");

      last.launch().awaitReady();
      assertThat(CommandResult.of(last, "host", "remove", "files.example.org").err())
          .as("still declared, after a start without the file")
          .contains(file("keyward.yaml"));
      assertThat(owner.browser.at(last).isSignedIn()).as("the old session").isTrue();
      Visitor byPasskey = new Visitor(last);
      Member.logIn(byPasskey, key);
      assertThat(byPasskey.isSignedIn()).isTrue();
      Visitor byCode = new Visitor(last);
      Member.logIn(byCode, owner.email, Member.PASSWORD);
      assertThat(byCode.isSignedIn()).isFalse();
      byCode.post("/Account/LoginWith2fa", "Input.Code", app.codeAt(Instant.now().plusSeconds(30)));
      assertThat(byCode.isSignedIn()).isTrue();
      assertThat(signInToApp(byPasskey, client).has("id_token")).isTrue();
      String refresh = tokens.get("refresh_token").asString();
      token(last, client, "grant_type=refresh_token&refresh_token=" + refresh);
      assertThat(jwks(last)).isEqualTo(publicKeys);
    }
  }

  @Test
  void anExportOfADatabaseThatItHasJustMadeSaysSo() {
    try (Server server = Server.prepare(Map.of())) {
      assertThat(CommandResult.of(server, "export", "first").err())
          .contains("there was no database");
      assertThat(CommandResult.of(server, "export", "second").err()).isEmpty();
    }
  }

  private void startRotatedAndScheduled(Server server) throws IOException {
    String former = "the secret that the first one began with";
    CommandResult.json(server.set("KEYWARD_SECRET", former), "host", "list");
    server.set("KEYWARD_SECRET", SITE.get("KEYWARD_SECRET")).set("KEYWARD_OLD_SECRET", former);
    CommandResult.json(server, "secret", "rotate");
    server.set("KEYWARD_OLD_SECRET", "").set("KEYWARD_BACKUP_DIR", file("scheduled"));
    Files.writeString(folder.resolve("keyward.yaml"), "{hosts: [{host: files.example.org}]}");
    server.set("KEYWARD_CONFIG_FILE", file("keyward.yaml"));
    server.launch().awaitReady();
  }

  /** Nothing listens for the logout notice, so it stays queued. */
  private static void fillTheTablesOfApps(
      Member owner, SoftwareAuthenticator key, JsonNode client) {
    Server server = owner.browser.server();
    CommandResult.json(server, "claim", "set", "--group", "staff", "tier", "gold");
    token(server, client, "grant_type=client_credentials");
    new Visitor(server)
        .postRaw(
            "/oidc/device",
            "client_id=%s&client_secret=%s"
                .formatted(
                    client.get("client_id").asString(), client.get("client_secret").asString()));
    Visitor leaving = owner.elsewhereWith(key).browser;
    signInToApp(leaving, client);
    leaving.post("/Account/Logout");
  }

  /** The provider only has to describe itself. */
  private void fillTheTablesOfMovingIn(Server server) throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(
        tables.resolve("AspNetUsers.csv"),
        "Id,UserName,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled\nu1,old name,old@example.org,1,,0,,0\n");
    Files.writeString(
        tables.resolve("AspNetUserLogins.csv"), "LoginProvider,ProviderKey,UserId\ncorp,s1,u1\n");
    CommandResult.json(
        server,
        "provider",
        "add",
        "corp",
        "--issuer",
        Server.shared().origin(),
        "--client-id",
        "keyward");
    CommandResult.json(server, "import", "aspnet", "--folder", tables.toString());
  }

  private static Member invited(Server server) {
    Member member = new Member(server);
    String link = CommandResult.json(server, "user", "invite", member.email).get("link").asString();
    member.browser.submit(
        member.browser.get(link),
        "[name=Input.Password]",
        "Input.Password",
        Member.PASSWORD,
        "Input.ConfirmPassword",
        Member.PASSWORD);
    assertThat(member.browser.isSignedIn()).isTrue();
    return member;
  }

  private static JsonNode signInToApp(Visitor browser, JsonNode client) {
    // The example of RFC 7636, appendix B.
    String request =
        "/oidc/authorize?response_type=code&scope=openid&code_challenge_method=S256"
            + "&code_challenge=E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM&redirect_uri=%s&client_id=%s";
    String back =
        browser.get(request.formatted(CALLBACK, client.get("client_id").asString())).location();
    assertThat(back).startsWith(CALLBACK);
    return token(
        browser.server(),
        client,
        "grant_type=authorization_code&code_verifier=dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk&redirect_uri=%s&code=%s"
            .formatted(CALLBACK, back.replaceAll(".*[?&]code=([^&]+).*", "$1")));
  }

  private static JsonNode token(Server server, JsonNode client, String grant) {
    String login =
        "&client_id=%s&client_secret=%s"
            .formatted(client.get("client_id").asString(), client.get("client_secret").asString());
    Reply reply = new Visitor(server).postRaw("/oidc/token", grant + login);
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    return reply.json();
  }

  private static String jwks(Server server) {
    return get(server, get(server, "/.well-known/openid-configuration").get("jwks_uri").asString())
        .get("keys")
        .toString();
  }

  private static JsonNode get(Server server, String url) {
    return new Visitor(server).send("GET", url, Map.of(), "").json();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  /** All lines but the header and the seal. */
  private List<String> rows(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name));
    return new ArrayList<>(lines.subList(1, lines.size() - 1));
  }
}
