package dev.keyward.bootstrap.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Two nodes on MySQL that a config file sets up. */
class ConfigFileIT {
  private static final OidcClient WIKI = new OidcClient("wiki", "0123456789abcdef+123456789abcde=");
  private static final String FILES_EVENTS =
      "SELECT COUNT(*) FROM audit_events WHERE actor = 'config file'";

  @RegisterExtension final People people = new People();
  @TempDir Path folder;

  private Path file;
  private String declared;
  private Sql sql;

  @Test
  void aFileSetsTheSiteUpAndAloneChangesWhatItDeclares() throws Exception {
    file = folder.resolve("keyward.yaml");
    Files.writeString(folder.resolve("secret"), WIKI.secret() + "\n");
    declared =
        """
        apps:
          - id: wiki
            name: Wiki <img src=x> \uD83D\uDD11
            client-secret-file: secret
            redirect-uri: [%s, "https://app.example.org/another"]
            jwt-access-tokens: true
            home-url: https://app.example.org/start
        hosts:
          - host: files.example.org
            group: staff
            public-path: /share/
            names: false
        providers:
          - id: corp
            issuer: http://127.0.0.1:%s
            client-id: keyward
            client-secret-file: secret
        ...
        """
            .formatted('"' + OidcClient.CALLBACK + '"', Server.freePort());
    Files.writeString(file, declared);
    Map<String, String> settings = new HashMap<>(Server.newMysqlDatabase());
    sql = Sql.of(settings);
    settings.put("KEYWARD_SECRET", "the secret that the two nodes share");
    settings.put("KEYWARD_CONFIG_FILE", file.toString());

    try (Server first = Server.prepare(settings);
        Server second = Server.prepare(settings).set("KEYWARD_URL", first.origin())) {
      first.launch();
      second.launch().awaitReady();
      first.awaitReady();
      assertThat(sql.number(FILES_EVENTS)).isEqualTo(3);
      assertThat(first.log() + second.log())
          .containsOnlyOnce("app wiki was added")
          .containsOnlyOnce("has changed nothing");
      Eventually.holds(
          "the provider is missed",
          () -> (first.log() + second.log()).contains("Nobody can log in at provider corp"));

      Person admin = people.visitorTo(first);
      admin.page.navigate(first.setupLink());
      admin.field("Email").fill(admin.email);
      admin.submit("Sign up with a passkey");
      Reply login = WIKI.redeem(second, WIKI.authorize(Member.signedIn(first).browser));
      assertThat(login.status()).as(login.body()).isEqualTo(200);
      JsonNode tokens = login.json();

      takesTheSecretWithoutItsEncoding(second);
      showsItReadOnly(admin);
      refusesChangesByHand(admin, first);
      second.stop();
      assertThat(CommandResult.of(second, "doctor").out())
          .containsPattern("warn +config +Provider corp cannot be used");
      aDatabaseFaultChangesNothing(second);
      aFileThatFailsChangesNothing(second);
      assertThat(OidcClient.userInfo(first, tokens).status()).isEqualTo(200);

      Files.writeString(file, "revision: 2\n" + declared.substring(declared.indexOf("hosts:")));
      assertThat(CommandResult.of(second, "config", "check").out())
          .containsPattern("app +wiki +removed")
          .doesNotContain("corp");
      assertThat(OidcClient.userInfo(first, tokens).status()).isEqualTo(200);
      second.launch().awaitReady();
      assertThat(second.log()).containsPattern("WARN.*app wiki was removed");
      assertThat(OidcClient.userInfo(first, tokens).status()).isEqualTo(401);
      assertThat(sql.number("SELECT COUNT(*) FROM grants")).as("left for a later wiki").isZero();

      anOlderFileIsPassedOver(second);

      assertThat(CommandResult.json(second, "config", "release")).hasSize(2);
      admin.page.navigate("/Admin/Hosts");
      assertThat(admin.page.locator("main").innerText())
          .contains("files.example.org", "Edit")
          .doesNotContain("Read-only");
      assertThat(first.log() + second.log()).doesNotContain(WIKI.secret());

      sql.execute("DELETE FROM flyway_schema_history ORDER BY installed_rank DESC LIMIT 1");
      long migrations = sql.number("SELECT COUNT(*) FROM flyway_schema_history");
      assertThat(CommandResult.of(second, "config", "check").err()).contains("would upgrade it");
      assertThat(sql.number("SELECT COUNT(*) FROM flyway_schema_history")).isEqualTo(migrations);
    }
  }

  private static void takesTheSecretWithoutItsEncoding(Server node) {
    Function<String, Integer> revokeWith =
        secret -> {
          Visitor app = new Visitor(node);
          app.headers.put(
              "Authorization",
              "Basic " + Base64.getEncoder().encodeToString(("wiki:" + secret).getBytes(UTF_8)));
          return app.postRaw("/oidc/revoke", "token=none").status();
        };
    assertThat(revokeWith.apply(WIKI.secret())).isEqualTo(200);
    assertThat(revokeWith.apply(WIKI.secret() + "+")).isEqualTo(401);
  }

  private void anOlderFileIsPassedOver(Server node) throws IOException {
    Files.writeString(file, "revision: 1\n" + declared);
    CommandResult check = CommandResult.of(node, "config", "check");
    assertThat(check.exitCode()).isEqualTo(2);
    assertThat(check.err()).contains("would not be applied: it has revision 1, and revision 2");

    node.stop();
    node.launch().awaitReady();
    assertThat(node.log()).containsPattern("WARN.*was not applied");
    assertThat(sql.number("SELECT COUNT(*) FROM clients")).isZero();
  }

  private void showsItReadOnly(Person admin) {
    for (String list : List.of("Hosts?edit=files.example.org", "Providers?edit=corp", "Apps")) {
      admin.page.navigate("/Admin/" + list);
      assertThat(admin.page.locator(".rows").innerText())
          .contains("Read-only")
          .doesNotContain("Edit", "Remove");
      check(admin, list.replaceFirst("\\?.*", ""));
    }
    admin.follow(admin.page.locator("a.row-title"));
    assertThat(admin.page.locator("main form").count()).isZero();
    check(admin, "values");
    admin.followLink("View settings");
    assertThat(admin.field("HomeUrl").inputValue()).isEqualTo("https://app.example.org/start");
    assertThat(admin.page.locator("main input:enabled:visible, main button:visible").count())
        .isZero();
    check(admin, "app");
  }

  private void check(Person admin, String name) {
    admin.sees(file.toString());
    assertThat(admin.page.locator("main img").count()).isZero();
    PageAudit.check(admin, "declared-" + name);
  }

  /** The forms are those of a tab from before the file. */
  private void refusesChangesByHand(Person admin, Server node) {
    Visitor tab = new Visitor(node);
    admin.page.context().cookies().forEach(cookie -> tab.cookies.put(cookie.name, cookie.value));
    List<Reply> replies =
        List.of(
            tab.post("/Admin/Apps/Edit", "app", "wiki", "seen", "long ago", "Input.Name", "Mine"),
            tab.post("/Admin/Apps/RotateSecret", "app", "wiki"),
            tab.post("/Admin/Apps/Remove", "app", "wiki"),
            tab.post("/Admin/Hosts", "editing", "true", "Input.Host", "files.example.org"),
            tab.post("/Admin/Hosts/Remove", "host", "files.example.org"),
            tab.post(
                "/Admin/Providers",
                "edit",
                "corp",
                "Input.Label",
                "Mine",
                "Input.ClientId",
                "mine"),
            tab.post("/Admin/Providers/Remove", "provider", "corp"));
    for (Reply reply : replies) {
      assertThat(reply.status()).isEqualTo(400);
      assertThat(reply.error()).contains("declared in the config file");
      assertThat(reply.page().text()).contains(file.toString());
    }

    CommandResult command =
        CommandResult.of(node.set("KEYWARD_CONFIG_FILE", ""), "client", "remove", "wiki");
    assertThat(command.exitCode()).isOne();
    assertThat(command.err()).contains("declared in the config file", file.toString());
    assertThat(CommandResult.of(node, "config", "check").err())
        .contains("KEYWARD_CONFIG_FILE is not set");
  }

  /** The host is changed first, so it must be rolled back. */
  private void aDatabaseFaultChangesNothing(Server node) throws IOException, SQLException {
    Files.writeString(
        file,
        declared
            .replace("names: false", "names: true")
            .replace("client-id: keyward", "client-id: other"));
    sql.execute(
        "CREATE TRIGGER failing BEFORE UPDATE ON outside_providers FOR EACH ROW"
            + " SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'no space left'");
    CommandResult start = CommandResult.of(node);
    sql.execute("DROP TRIGGER failing");

    assertThat(start.exitCode()).isEqualTo(2);
    assertThat(start.err())
        .contains("the database failed while " + file + " was applied (no space left)");
    assertThat(start.out()).doesNotContain("was changed");
    assertThat(sql.number("SELECT COUNT(*) FROM host_options WHERE sends_names")).isZero();
    assertThat(sql.number(FILES_EVENTS)).isEqualTo(3);
  }

  private void aFileThatFailsChangesNothing(Server node) throws IOException {
    Files.writeString(
        file,
        declared
            .replace(
                "apps:\n", "apps:\n  - {id: new, name: New, public: true, device-flow: true}\n")
            .replaceFirst("client-secret-file: secret", "public: true"));
    CommandResult start = CommandResult.of(node);
    assertThat(start.exitCode()).isEqualTo(2);
    assertThat(start.err())
        .hasLineCount(1)
        .contains(
            file + ", line 3: app wiki: An app cannot change between public and confidential");
    assertThat(sql.number("SELECT COUNT(*) FROM clients")).isOne();
    assertThat(sql.number(FILES_EVENTS)).isEqualTo(3);

    Files.writeString(file, declared.replace("group:", "groups:"));
    CommandResult doctor = CommandResult.of(node, "doctor");
    assertThat(doctor.exitCode()).isOne();
    assertThat(doctor.out()).containsPattern("fail +config .*line 10: .*Did you mean group");
  }
}
