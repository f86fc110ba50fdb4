package dev.keyward.bootstrap.proxy;

import static dev.keyward.bootstrap.proxy.GuardedSite.APP;
import static dev.keyward.bootstrap.proxy.GuardedSite.ELSEWHERE;
import static dev.keyward.bootstrap.proxy.GuardedSite.KEYWARD;
import static dev.keyward.bootstrap.proxy.GuardedSite.STAFF;
import static dev.keyward.bootstrap.proxy.GuardedSite.UNLISTED;
import static dev.keyward.bootstrap.proxy.GuardedSite.cookiesAt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches an app through each proxy, and what does not. */
abstract class ProxiedRequests extends BehindProxy {
  private static final String WEBSOCKET_KEY = "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";

  private Member member;
  private String pass;

  @BeforeEach
  void logIn() {
    member = Member.signedIn(KEYWARD);
    pass = cookiesAt(APP, member);
  }

  @Test
  void theAppSeesTheUserAndNoForgedHeaderEvenWithoutGroups() {
    Message seen =
        proxy
            .get(
                APP,
                "/",
                pass,
                "Remote-User: forged",
                "remote-user: forged",
                "REMOTE-EMAIL: forged",
                "Remote-Groups: forged",
                "Remote-Username: forged",
                "Remote-Name: forged")
            .echoed();

    assertThat(seen.headers("Remote-User"))
        .containsExactly(member.browser.get("/Account/Me").json().get("id").asString());
    assertThat(seen.headers("Remote-Email")).containsExactly(member.email);
    assertThat(String.join("", seen.headers("Remote-Groups"))).isEmpty();
    assertThat(seen.headers("Remote-Username")).containsExactly(member.email.split("@", -1)[0]);
    assertThat(seen.headers("Remote-Name"))
        .singleElement()
        .asString()
        .containsIgnoringCase("member");
  }

  @Test
  void aWebSocketsUpgradeReachesTheApp() {
    assertThat(
            proxy
                .get(APP, "/", pass, "Connection: Upgrade", "Upgrade: websocket", WEBSOCKET_KEY)
                .echoed()
                .headers("Upgrade"))
        .containsExactly("websocket");
  }

  @Test
  void lookalikeHeadersNeverReachTheApp() {
    for (String name :
        List.of(
            "Remote_User",
            "remote_email",
            "REMOTE_GROUPS",
            "Remote.User",
            "Remote_Username",
            "remote_name")) {
      for (String connection : List.of("close", name)) {
        Message reply = proxy.get(APP, "/", pass, name + ": forged", "Connection: " + connection);

        assertThat(reply.status()).isIn(200, 403);
        assertThat(reply.body()).doesNotContain(": forged");
      }
    }
  }

  @Test
  void strangersAreSentToLogInAndUnlistedHostsAreDenied() {
    Message stranger = proxy.get(APP, "/", "Remote-User: forged");

    assertThat(stranger.status()).isEqualTo(302);
    assertThat(stranger.headers("Location"))
        .singleElement()
        .asString()
        .startsWith(KEYWARD.origin() + "/auth/enter?");
    assertThat(proxy.get(STAFF, "/", pass).status()).isEqualTo(302);
    assertThat(proxy.get(UNLISTED, "/", pass).status()).isEqualTo(403);
  }

  @Test
  void groupsAndDisablingHoldOnTheNextRequest() {
    CommandResult.json(KEYWARD, "group", "add", member.email, "staff");
    String staffPass = cookiesAt(STAFF, member);
    assertThat(proxy.get(STAFF, "/", staffPass).echoed().headers("Remote-Groups"))
        .containsExactly("staff");
    assertThat(proxy.get(STAFF, "/", staffPass, "Remote-Username: forged").echoed().head())
        .as("a host that is sent no names")
        .doesNotContainIgnoringCase("Remote-Username")
        .doesNotContainIgnoringCase("Remote-Name");

    CommandResult.json(KEYWARD, "group", "remove", member.email, "staff");
    assertThat(proxy.get(STAFF, "/", staffPass).status()).isEqualTo(403);
    assertThat(proxy.get(APP, "/", pass).status()).isEqualTo(200);

    CommandResult.json(KEYWARD, "user", "disable", member.email);
    assertThat(proxy.get(APP, "/", pass).status()).isEqualTo(302);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json",
        "multipart/form-data; boundary=x",
        "application/x-www-form-urlencoded",
        "nonsense"
      })
  void aBodyLargerThanKeywardTakesPassesWhole(String type) {
    String body = "%=&".repeat(100_000);

    Message reply =
        proxy.send(
            APP,
            "POST /upload",
            List.of(
                "Host: " + APP,
                pass,
                "Origin: " + proxy.origin(APP),
                "Content-Type: " + type,
                "Content-Length: " + body.length()),
            body);

    assertThat(reply.echoed().head()).contains("POST /upload");
    assertThat(reply.echoed().body().equals(body)).as("the body is unchanged").isTrue();
  }

  @Test
  void theAppsOwnHeadersAndAddressesDoNotUpsetTheCheck() {
    // HAProxy itself refuses bytes beyond ASCII.
    String target = kind() == Proxy.HAPROXY ? "/?100%" : "/?100%&é";
    for (String header :
        List.of(
            "Accept: text/event-stream",
            "Accept: ;;",
            "Authorization: Bearer x",
            "Cookie: a=\"b c; d",
            "Upgrade: websocket\r\nConnection: Upgrade\r\n" + WEBSOCKET_KEY)) {
      assertThat(proxy.get(APP, target, pass, header).status()).as(header).isEqualTo(200);
    }
    assertThat(proxy.get(APP, "/?" + "a".repeat(7000), pass).status()).isEqualTo(200);
  }

  @Test
  void namingAnotherHostDoesNotLendItsTermsToThisOne() {
    String foreignPass = cookiesAt(ELSEWHERE, member);

    assertThat(
            List.of(
                proxy.send(STAFF, "GET /", List.of("Host: " + ELSEWHERE, foreignPass), ""),
                proxy.send(
                    STAFF, "GET " + proxy.origin(STAFF) + "/", List.of("Host: " + APP, pass), ""),
                proxy.get(STAFF, "/", "X-Forwarded-Host: " + APP, pass),
                proxy.get(
                    STAFF,
                    "/",
                    "X-Original-URL: https://" + APP + "/",
                    "Connection: X-Forwarded-Host, X-Forwarded-Uri",
                    pass),
                proxy.get(
                    STAFF, "/", "X-Forwarded-Host: " + APP, "Connection: X-Forwarded-Host", pass)))
        .noneMatch(reply -> reply.body().contains("Reached"));
  }

  @Test
  void theAppIsNotToldOfAForgedHost() {
    assertThat(proxy.get(APP, "/", pass, "X-Forwarded-Host: " + STAFF).echoed().head())
        .doesNotContain(STAFF);
  }

  @Test
  void anUploadOfTwoMegabytesPasses() {
    String body = "x".repeat(2 << 20);

    Message reply =
        proxy.send(
            APP,
            "PUT /file",
            List.of("Host: " + APP, pass, "Content-Length: " + body.length()),
            body);

    assertThat(reply.echoed().body().length()).isEqualTo(body.length());
  }

  @Test
  void aPublicPathCarriesNoIdentity() {
    Message seen =
        proxy
            .get(
                GuardedSite.MIXED,
                "/api/items",
                cookiesAt(GuardedSite.MIXED, member),
                "Authorization: Bearer own",
                "Remote-User: forged",
                "Remote-Email: forged",
                "Remote-Groups: forged",
                "Remote-Username: forged",
                "Remote-Name: forged",
                "X-Original-URL: /admin/",
                "X-Rewrite-URL: /admin/")
            .echoed();

    assertThat(seen.head())
        .doesNotContain("/admin/")
        .doesNotContainPattern("(?i)remote-\\w+: *\\S")
        .contains("Bearer own");
    assertThat(proxy.get(GuardedSite.MIXED, "/api/items").status()).isEqualTo(200);
  }

  @Test
  void aPathThatOnlyLooksPublicOrUnruledReachesNoApp() {
    String mixedPass = cookiesAt(GuardedSite.MIXED, member);
    assertThat(proxy.get(GuardedSite.MIXED, "/wiki", mixedPass).status()).isEqualTo(200);

    for (String target :
        List.of(
            "/admin",
            "/ADMIN/",
            "/%61dmin/",
            "//admin/",
            "/api/../admin/",
            "/api/%2e%2e/admin/",
            "/api/..%2fadmin/",
            "/api/%252e%252e/admin/",
            "/api/..\\admin/",
            "/api/..;/admin/",
            "/admin/../api/")) {
      assertThat(proxy.get(GuardedSite.MIXED, target, "X-Forwarded-Uri: /api/").status())
          .as(target)
          .isEqualTo(302);
      assertThat(proxy.get(GuardedSite.MIXED, target, mixedPass).status())
          .as(target)
          .isEqualTo(403);
    }
  }

  @Test
  void onlyATruePreflightPassesAndOnlyWhereItIsSwitchedOn() {
    assertThat(preflight(GuardedSite.MIXED, "OPTIONS /").echoed().head())
        .contains("OPTIONS /")
        .doesNotContain("forged");

    assertThat(preflight(GuardedSite.MIXED, "GET /").status()).isEqualTo(403);
    assertThat(preflight(APP, "OPTIONS /").status()).isEqualTo(403);
    assertThat(
            proxy
                .send(GuardedSite.MIXED, "OPTIONS /", List.of("Host: " + GuardedSite.MIXED), "")
                .status())
        .isEqualTo(302);
  }

  @Test
  void aWildcardGuardsTheHostsBelowItOneByOne() {
    String host = GuardedSite.BELOW_WILDCARD;

    assertThat(proxy.get(host, "/", cookiesAt(host, member)).body()).startsWith("Reached " + host);
    assertThat(proxy.get(host, "/", cookiesAt("two.wild.localhost", member)).status())
        .isEqualTo(302);
  }

  private Message preflight(String host, String methodAndTarget) {
    return proxy.send(
        host,
        methodAndTarget,
        List.of(
            "Host: " + host,
            "Origin: https://other.example",
            "Access-Control-Request-Method: PUT",
            "X-Forwarded-Method: OPTIONS",
            "X-Original-Method: OPTIONS",
            "Remote-User: forged"),
        "");
  }
}
