package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.DatabaseServer;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Database servers that are not on their defaults, or stop being the primary. */
class OddDatabaseIT {
  @Test
  void aLogoutIsKeptWhereTheServerHasAutocommitOff() {
    try (DatabaseServer mysql = DatabaseServer.mysql("--autocommit=0");
        Server server = Server.start(login(mysql.newDatabaseUrl() + "&parseTime=true", "root"))) {
      Visitor browser = Member.signedIn(server).browser;
      Visitor copy = new Visitor(server);
      copy.cookies.putAll(browser.cookies);
      assertThat(copy.isSignedIn()).isTrue();

      assertThat(browser.post("/Account/Logout").status()).isEqualTo(303);
      server.restart();

      assertThat(copy.isSignedIn()).isFalse();
      assertThat(server.log()).contains("the option parseTime is unknown");
      assertThat(CommandResult.of(server, "host", "list").err()).contains("parseTime");
    }
  }

  @Test
  void aFailoverIsAnOutageThatEndsWhenTheNameLeadsToTheNewPrimary() throws IOException {
    try (DatabaseServer former = withUser();
        DatabaseServer next = withUser();
        MovingName name = new MovingName(former.port());
        Server server =
            Server.start(
                login(
                    former.newDatabaseUrl().replace(":" + former.port(), ":" + name.port()),
                    "app"))) {
      Newcomer owner = Newcomer.at(server);
      owner.signUp(owner.createPasskey());
      owner.confirm(owner.trialLink());
      CommandResult.json(server, "export", "replica");
      CommandResult.json(server.set("KEYWARD_DB_URL", next.newDatabaseUrl()), "restore", "replica");
      String assertion = owner.key().get(Member.requestOptions(owner.browser()));
      String form =
          Visitor.encode(
              List.of("csrfToken", owner.browser().csrfToken(), "Input.CredentialJson", assertion));

      former.execute("SET GLOBAL read_only=1");
      assertThat(owner.browser().postRaw("/Account/Login", form).status()).isEqualTo(503);
      server.awaitLog("is read-only");
      assertThat(owner.browser().get("/health/ready").status()).isEqualTo(503);

      name.moveTo(next.port());
      server.awaitReady();
      owner.logIn();
    }
  }

  @Test
  void aServerThatCannotBeUsedStopsTheStartWithOneLine() {
    try (DatabaseServer mysql = DatabaseServer.mysql("--log-bin", "--binlog-format=STATEMENT");
        Server server = Server.prepare(login(mysql.newDatabaseUrl(), "root"))) {
      CommandResult start = CommandResult.of(server);

      assertThat(start.exitCode()).isEqualTo(2);
      assertThat(start.out() + start.err()).hasLineCount(1).contains("binlog_format", "ROW");
    }
  }

  private static DatabaseServer withUser() {
    DatabaseServer server = DatabaseServer.mariadb();
    server.execute("CREATE USER app@localhost");
    server.execute("GRANT ALL ON `keyward%`.* TO app@localhost");
    return server;
  }

  private static Map<String, String> login(String url, String user) {
    return Map.of("KEYWARD_DB_URL", url, "KEYWARD_DB_USER", user);
  }
}
