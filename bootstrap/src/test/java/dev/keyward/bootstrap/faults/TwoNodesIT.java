package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Inbox;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.OidcClient;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.ratelimit.Limit;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Two processes, started at once on one empty database. */
class TwoNodesIT {
  private static final Map<String, String> SETTINGS = new HashMap<>();
  private static Inbox inbox;
  private static Server one;
  private static Server two;
  private static OidcClient app;

  @BeforeAll
  static void start() {
    inbox = new Inbox().start();
    SETTINGS.putAll(Server.newMysqlDatabase());
    SETTINGS.putAll(inbox.settings());
    SETTINGS.put("KEYWARD_URL", "https://login.example.org");
    SETTINGS.put("KEYWARD_SIGNUP", "open");
    SETTINGS.put("KEYWARD_SECRET", "the secret that both of these nodes share");
    one = Server.prepare(SETTINGS).launch();
    two = Server.prepare(SETTINGS).launch();
    one.awaitReady();
    two.awaitReady();
    app = OidcClient.addAt(one);
  }

  @AfterAll
  static void stop() {
    one.close();
    two.close();
    inbox.close();
  }

  @Test
  void aLoginToAnAppChangesNodeAtEveryStep() {
    Newcomer owner = confirmed();
    Visitor browser = owner.browser();
    // Confirming has signed them in.
    browser.cookies.clear();
    Reply loginPage = browser.follow(app.authorize(browser.at(one)));
    String assertion = owner.key().get(Member.requestOptions(browser.at(two)));
    Reply reply =
        browser.at(one).submit(loginPage, "passkey-submit", "Input.CredentialJson", assertion);
    Newcomer.assertAccepted(reply);
    JsonNode tokens = app.redeem(one, browser.at(two).get(reply.location())).json();
    assertThat(OidcClient.userInfo(two, tokens).status()).isEqualTo(200);
    assertThat(app.refresh(two, tokens).status()).isEqualTo(200);
    assertThat(new Visitor(one).get("/oidc/jwks").json().get("keys"))
        .isNotEmpty()
        .isEqualTo(new Visitor(two).get("/oidc/jwks").json().get("keys"));
  }

  @Test
  void aRacedAssertionServesOnce() {
    Newcomer owner = confirmed();
    String assertion = owner.key().get(Member.requestOptions(owner.browser()));
    String form =
        Visitor.encode(
            List.of("csrfToken", owner.browser().csrfToken(), "Input.CredentialJson", assertion));
    assertOneWins(
        303,
        node -> {
          Visitor twin = new Visitor(node);
          twin.cookies.putAll(owner.browser().cookies);
          return twin.postRaw("/Account/Login", form);
        });
  }

  @Test
  void aRacedCodeServesOnceAndARacedRefreshTokenHasOneSuccessor() {
    Newcomer owner = confirmed();
    owner.logIn();
    Reply redirect = app.authorize(owner.browser());
    assertOneWins(200, node -> app.redeem(node, redirect));
    JsonNode tokens = app.redeem(one, app.authorize(owner.browser())).json();
    List<Reply> refreshed = race(node -> app.refresh(node, tokens));
    assertThat(refreshed).map(Reply::status).containsOnly(200);
    assertThat(refreshed.stream().map(reply -> reply.json().get("refresh_token")).distinct())
        .hasSize(1);
  }

  @Test
  void logoutAndRevocationHoldOnBoth() {
    Newcomer owner = confirmed();
    owner.logIn();
    JsonNode tokens = app.redeem(one, app.authorize(owner.browser())).json();
    assertThat(OidcClient.userInfo(one, tokens).status()).isEqualTo(200);
    app.revoke(two, tokens);
    assertThat(OidcClient.userInfo(one, tokens).status()).isEqualTo(401);
    assertThat(app.refresh(one, tokens).status()).isEqualTo(400);

    Visitor twin = new Visitor(two);
    twin.cookies.putAll(owner.browser().cookies);
    assertThat(twin.isSignedIn()).isTrue();
    owner.browser().at(one).post("/Account/Logout");
    assertThat(twin.isSignedIn()).isFalse();
  }

  @Test
  void eachQueuedMailArrivesOnce() {
    List<String> addresses =
        race(
            node -> {
              Newcomer newcomer = Newcomer.at(node);
              newcomer.signUp(newcomer.createPasskey());
              return newcomer.member().email;
            });
    Eventually.holds(
        "the queue is empty",
        () -> Sql.of(SETTINGS).number("SELECT COUNT(*) FROM queued_mail") == 0);
    assertThat(addresses)
        .hasSize(Races.RACERS)
        .allSatisfy(address -> assertThat(inbox.to(address)).hasSize(1));
  }

  @Test
  void wrongPasswordsAreCountedAcrossBothAndSpareThePasskey() {
    Limit limit = Limit.PASSWORDS;
    Eventually.holds(
        "the guesses fit into one window",
        () -> limit.windowEnd(Instant.now()).isAfter(Instant.now().plusSeconds(30)));
    Newcomer owner = confirmed();
    List<Integer> statuses =
        IntStream.range(0, limit.attempts() + 2)
            .mapToObj(
                turn ->
                    Member.logIn(new Visitor(node(turn)), owner.member().email, "a wrong guess")
                        .status())
            .toList();
    assertThat(statuses.subList(0, limit.attempts())).containsOnly(400);
    assertThat(statuses).endsWith(429, 429);
    owner.logIn();
  }

  @Test
  void aNodeWithAnotherSecretRefusesToStart() {
    Map<String, String> settings = new HashMap<>(SETTINGS);
    settings.put("KEYWARD_SECRET", "a secret that the other nodes do not have");
    try (Server third = Server.prepare(settings).launch()) {
      Eventually.holds("the node ends", () -> !third.process().isAlive());
      assertThat(third.process().exitValue()).isNotZero();
      assertThat(third.log().lines())
          .singleElement()
          .asString()
          .contains("KEYWARD_SECRET: is not the secret");
    }
  }

  /** The sign-up begins on one node and ends on the other. */
  private static Newcomer confirmed() {
    Newcomer newcomer = Newcomer.at(one);
    String credential = newcomer.createPasskey();
    newcomer.browser().at(two);
    newcomer.signUp(credential);
    newcomer.browser().at(one);
    newcomer.confirm(inbox.awaitLink(newcomer.member().email, Newcomer.CONFIRM));
    return newcomer;
  }

  private static void assertOneWins(int status, Function<Server, Reply> request) {
    assertThat(race(request)).map(Reply::status).containsOnly(status, 400).containsOnlyOnce(status);
  }

  private static <T> List<T> race(Function<Server, T> request) {
    AtomicInteger turn = new AtomicInteger();
    List<T> results = new CopyOnWriteArrayList<>();
    Races.winners(() -> results.add(request.apply(node(turn.getAndIncrement()))));
    return results;
  }

  private static Server node(int turn) {
    return turn % 2 == 0 ? one : two;
  }
}
