package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.http.Factors;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.secondfactor.Totp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SecretRotationIT {
  private static final String OLD = "the secret that has leaked, of 32 characters";
  private static final String NEW = "the secret that takes its place, as long";

  /** Someone with one of everything that depends on the secret, or might. */
  private static final class Owner {
    private final Member member;
    private final SoftwareAuthenticator key;
    private final List<String> codes;
    private final Totp totp;
    private final OidcClient app;
    private final JsonNode tokens;

    Owner(Server server) {
      app = OidcClient.addAt(server);
      member = Member.signedIn(server);
      key = member.addPasskey();
      codes = Factors.createRecoveryCodes(member);
      totp = Factors.addApp(member);
      tokens = app.redeem(server, app.authorize(member.browser)).json();
    }

    void assertAllWorksAt(Server node) {
      assertThat(member.browser.at(node).isSignedIn()).isTrue();
      Newcomer.assertAccepted(Member.logIn(new Visitor(node), key));
      assertThat(app.refresh(node, tokens).json().has("id_token")).isTrue();
      Visitor visitor = new Visitor(node);
      Reply secondStep = visitor.follow(Member.logIn(visitor, member.email, Member.PASSWORD));
      String code = totp.codeAt(Instant.now().plusSeconds(30));
      visitor.submit(secondStep, "[name=Input.Code]", "Input.Code", code);
      assertThat(visitor.isSignedIn()).isTrue();
      assertThat(Recoveries.linkForCode(new Visitor(node), member.email, codes.get(0)))
          .contains("/Finish");
    }
  }

  @Test
  void aGeneratedSecretIsReplacedAndOldBackupsRestoreUnderIt() throws IOException {
    try (Server server = Server.start(Map.of())) {
      Owner owner = new Owner(server);
      CommandResult.json(server, "export", "before");
      Path file = Files.writeString(server.home().resolve("new-secret"), NEW + "\n");
      server.set("KEYWARD_SECRET_FILE", file.toString());
      assertThat(CommandResult.of(server, "secret", "rotate").err()).contains("KEYWARD_OLD_SECRET");

      JsonNode moved =
          CommandResult.json(
              server.set("KEYWARD_OLD_SECRET_FILE", "data/secret"), "secret", "rotate");

      assertThat(moved.get("authenticator_apps").asInt()).isOne();
      assertThat(moved.get("signing_keys").asInt()).isOne();
      server.awaitLog("until it is restarted with the new KEYWARD_SECRET");
      assertThat(List.of("/health/live", "/health/ready", "/Account/Login"))
          .allMatch(path -> new Visitor(server).get(path).status() == 503);

      server.set("KEYWARD_OLD_SECRET_FILE", "").stop();
      CommandResult.json(server, "export", "after");
      server.set("KEYWARD_DATA_DIR", "restored");
      assertThat(CommandResult.of(server, "restore", "before").err()).contains("another secret");
      CommandResult.json(server, "restore", "after");
      owner.assertAllWorksAt(server.launch().awaitReady());

      server.set("KEYWARD_DATA_DIR", "older").set("KEYWARD_OLD_SECRET_FILE", "data/secret").stop();
      CommandResult.json(server, "restore", "before");
      CommandResult.json(server, "secret", "rotate");
      owner.assertAllWorksAt(server.set("KEYWARD_OLD_SECRET_FILE", "").launch().awaitReady());
      assertThat(server.log()).doesNotContain(NEW);
    }
  }

  @Test
  void nodesThatHaveBothSecretsFollowWithoutARestart() {
    Map<String, String> settings = new HashMap<>(Server.newMysqlDatabase());
    settings.put("KEYWARD_SECRET", OLD);
    try (Server first = Server.start(settings);
        Server second = Server.prepare(settings)) {
      Owner owner = new Owner(first);
      second.set("KEYWARD_URL", first.origin());
      second.set("KEYWARD_SECRET", NEW).set("KEYWARD_OLD_SECRET", OLD).launch().awaitReady();
      second.awaitLog("is not in force yet");
      Visitor wanderer = new Visitor(first);
      String before = owner.key.get(Member.requestOptions(wanderer));
      Newcomer.assertAccepted(Member.postAssertion(wanderer.at(second), before));
      String unfinished = owner.key.get(Member.requestOptions(wanderer));

      CommandResult.json(second, "secret", "rotate");

      second.awaitLog("this node now uses the new one");
      assertThat(Member.postAssertion(wanderer, unfinished).error()).isNotEmpty();
      owner.assertAllWorksAt(second);
      first.stop();
      assertThat(CommandResult.of(first).err()).contains("is not the secret");
    }
  }

  /** A held row stops the command at a chosen step, where it is killed. */
  @ParameterizedTest
  @CsvSource({
    "audit_events, is not in force yet",
    "signing_keys, has not finished",
    "authenticator_apps, has not finished"
  })
  void aKillAtAnyStepLosesNothing(String table, String state) throws Exception {
    Map<String, String> settings = Server.newMysqlDatabase();
    Sql sql = Sql.of(settings);
    try (Server server = Server.prepare(settings).set("KEYWARD_SECRET", OLD)) {
      Owner owner = new Owner(server.launch().awaitReady());
      server.set("KEYWARD_SECRET", NEW).set("KEYWARD_OLD_SECRET", OLD).stop();
      try (Connection holder = sql.connect();
          Statement statement = holder.createStatement()) {
        holder.setAutoCommit(false);
        statement.execute("SELECT * FROM " + table + " FOR UPDATE");
        Process rotation = server.jar("secret", "rotate").start();
        sql.awaitALockWait();
        rotation.destroyForcibly().onExit().join();
      }
      assertThat(CommandResult.of(server, "doctor").out()).contains(state);

      owner.assertAllWorksAt(server.launch().awaitReady());

      assertThat(CommandResult.json(server, "secret", "rotate").get("unreadable").asInt()).isZero();
      assertThat(CommandResult.of(server.set("KEYWARD_OLD_SECRET", ""), "doctor").out())
          .containsPattern("ok +secret");
    }
  }
}
