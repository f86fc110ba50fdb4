package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.DatabaseServer;
import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An outage, a fault and a SIGTERM, on a MySQL server that no other test uses. */
class FaultsIT {
  private static DatabaseServer mysql;
  private static Sql sql;
  private static Server server;
  private Newcomer owner;

  @BeforeAll
  static void start() {
    mysql = DatabaseServer.mysql();
    sql = new Sql(mysql.newDatabaseUrl(), mysql.user(), mysql.password());
    server =
        Server.start(
            Map.of(
                "KEYWARD_DB_URL",
                sql.url(),
                "KEYWARD_DB_USER",
                sql.user(),
                "KEYWARD_DB_PASSWORD",
                sql.password()));
  }

  @AfterAll
  static void stop() {
    server.close();
    mysql.close();
  }

  @BeforeEach
  void signUp() {
    if (!server.process().isAlive()) {
      server.launch();
    }
    owner = Newcomer.at(server.awaitReady());
    owner.signUp(owner.createPasskey());
    owner.confirm(owner.trialLink());
  }

  @Test
  void anOutageGets503AndNoSignalAndEndsByItself() {
    owner.logIn();
    Map<String, String> token = Map.of("X-CSRF-TOKEN", owner.browser().csrfToken());
    assertThat(owner.browser().send("POST", "/Account/PasskeySignals", token, "").status())
        .isEqualTo(200);
    Visitor visitor = new Visitor(server);
    String login = loginForm(visitor);
    mysql.stop();
    try {
      assertUnavailable(visitor.postRaw("/Account/Login", login));
      assertUnavailable(owner.browser().get(Member.PASSKEYS));
      assertUnavailable(owner.browser().send("POST", "/Account/PasskeySignals", token, ""));
      assertUnavailable(visitor.get("/Account/Login"));
      assertThat(visitor.get("/health").status()).isEqualTo(503);
      assertThat(visitor.get("/health/live").status()).isEqualTo(200);
      String style = visitor.get("/").page().expectFirst("link[rel=stylesheet]").attr("href");
      assertThat(visitor.get(style).status()).isEqualTo(200);
    } finally {
      mysql.start();
    }
    server.awaitReady();
    assertThat(owner.browser().isSignedIn()).isTrue();
    Newcomer.assertAccepted(Member.logIn(visitor, owner.key()));
  }

  @Test
  void aDatabaseThatHangsIsAnOutageToo() {
    owner.logIn();

    mysql.freeze();
    try {
      assertThat(owner.browser().get("/health").status()).isEqualTo(503);
      assertUnavailable(owner.browser().get(Member.PASSKEYS));
    } finally {
      mysql.thaw();
    }

    server.awaitReady();
    assertThat(owner.browser().isSignedIn()).isTrue();
  }

  @Test
  void aQueryThatIsUnderWayWhenItHangsIsGivenUp() throws SQLException {
    String login = loginForm(owner.browser());
    try (Connection holder = holdPasskeys()) {
      CompletableFuture<Reply> reply =
          Races.elsewhere(() -> owner.browser().postRaw("/Account/Login", login));
      sql.awaitALockWait();
      mysql.freeze();
      try {
        assertUnavailable(reply.join());
      } finally {
        mysql.thaw();
      }
      holder.rollback();
    }
    server.awaitReady();
  }

  @Test
  void aRowThatStaysLockedTurnsOnlyItsOwnRequestAway() throws SQLException {
    owner.logIn();
    String login = loginForm(owner.browser());
    int logged = server.log().length();

    try (Connection holder = holdPasskeys()) {
      assertUnavailable(owner.browser().postRaw("/Account/Login", login));
      assertThat(owner.browser().isSignedIn()).isTrue();
      holder.rollback();
    }

    assertThat(server.log().substring(logged))
        .contains("gave up waiting for a lock")
        .doesNotContain("ERROR");
  }

  @Test
  void aFullPoolShedsLoadUntilAConnectionIsFree() throws SQLException {
    owner.logIn();
    try (Connection holder = sql.connect();
        Statement statement = holder.createStatement()) {
      // Not the sessions, whose lookups share a connection.
      statement.execute("LOCK TABLES passkeys WRITE");
      List<CompletableFuture<Reply>> replies =
          Stream.generate(
                  () -> Races.elsewhere(() -> owner.browser().get("/Account/Manage/Passkeys")))
              .limit(20)
              .toList();
      Eventually.holds(
          "four give up", () -> replies.stream().filter(CompletableFuture::isDone).count() == 4);
      assertUnavailable(new Visitor(server).get("/Account/Login"));
      assertThat(server.log()).contains("too busy (16 connections in use)");

      statement.execute("UNLOCK TABLES");

      assertThat(replies)
          .extracting(reply -> reply.join().status())
          .containsOnly(200, 503)
          .filteredOn(status -> status == 200)
          .hasSize(16);
    }
    server.awaitReady();
    assertThat(owner.browser().isSignedIn()).isTrue();
  }

  @Test
  void aFaultGetsAPageThatQuotesNothing() throws SQLException {
    owner.logIn();
    sql.execute("RENAME TABLE sessions TO mislaid");
    try {
      // One fails in its controller, and one before it, where the session is looked up.
      for (Reply reply :
          List.of(
              Member.logIn(new Visitor(server), owner.key()),
              owner.browser().get(Member.PASSKEYS))) {
        assertStyled(reply, 500);
        assertThat(reply.body())
            .doesNotContain("Exception", "SQL", "doesn't exist", "keyward1", "dev.keyward");
      }
      assertThat(server.log()).contains("sessions' doesn't exist");
      assertThat(owner.browser().get("/health").status()).isEqualTo(200);
    } finally {
      sql.execute("RENAME TABLE mislaid TO sessions");
    }
  }

  @Test
  void sigtermLetsARequestFinish() throws SQLException, InterruptedException {
    String login = loginForm(owner.browser());
    try (Connection holder = holdPasskeys()) {
      CompletableFuture<Reply> reply =
          Races.elsewhere(() -> owner.browser().postRaw("/Account/Login", login));
      sql.awaitALockWait();
      server.process().destroy();
      Eventually.holds("the server takes no new connection", () -> !listens());
      assertThat(server.process().waitFor(2, TimeUnit.SECONDS)).as("ended early").isFalse();
      assertThat(reply).isNotDone();
      holder.commit();
      Newcomer.assertAccepted(reply.join());
    }
    Eventually.holds("the server ends", () -> !server.process().isAlive());
    server.launch().awaitReady();
    assertThat(owner.browser().isSignedIn()).isTrue();
  }

  private static Connection holdPasskeys() throws SQLException {
    Connection holder = sql.connect();
    try (Statement statement = holder.createStatement()) {
      holder.setAutoCommit(false);
      statement.execute("SELECT * FROM passkeys FOR UPDATE");
      return holder;
    }
  }

  private String loginForm(Visitor visitor) {
    String assertion = owner.key().get(Member.requestOptions(visitor));
    return Visitor.encode(
        List.of("csrfToken", visitor.csrfToken(), "Input.CredentialJson", assertion));
  }

  private static boolean listens() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  private static void assertUnavailable(Reply reply) {
    assertStyled(reply, 503);
    assertThat(reply.page().select("h1").text()).isEqualTo("Not available right now");
    assertThat(reply.header("Retry-After")).isNotEmpty();
  }

  private static void assertStyled(Reply reply, int status) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(status);
    assertThat(reply.header("Content-Type")).startsWith("text/html");
    assertThat(reply.header("Content-Security-Policy")).isNotEmpty();
    assertThat(reply.page().select("link[rel=stylesheet]")).as(reply.body()).isNotEmpty();
    assertThat(reply.page().select("passkey-signals")).isEmpty();
  }
}
