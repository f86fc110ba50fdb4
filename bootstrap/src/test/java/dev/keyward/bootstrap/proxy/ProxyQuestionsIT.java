package dev.keyward.bootstrap.proxy;

import static dev.keyward.bootstrap.proxy.GuardedSite.APP;
import static dev.keyward.bootstrap.proxy.GuardedSite.KEYWARD;
import static dev.keyward.bootstrap.proxy.GuardedSite.MIXED;
import static dev.keyward.bootstrap.proxy.GuardedSite.STAFF;
import static dev.keyward.bootstrap.proxy.GuardedSite.verify;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Replays what proxies send, among them those that the tests cannot run. */
class ProxyQuestionsIT {
  private static final Map<String, String> PREFLIGHT =
      Map.of("Origin", "https://other.example", "Access-Control-Request-Method", "PUT");

  private final Visitor visitor = new Visitor(KEYWARD);

  @Test
  void pagesThatSetOutTogetherKeepEachOthersStateAndFloodsShareOne() {
    Member member = Member.signedIn(KEYWARD);
    List<String> ways = new ArrayList<>();
    for (String accept : List.of("text/html", "text/html", "text/html", "image/*", "*/*", "*/*")) {
      Visitor early = new Visitor(KEYWARD);
      early.headers.put("Accept", accept);
      ways.add(verify(early, "https", APP, "/").location());
      visitor.cookies.putAll(early.cookies);
    }
    visitor.headers.put("Accept", "text/html");
    verify(visitor, "https", APP, "/");

    assertThat(visitor.cookies).hasSize(4).containsKey("__Host-keyward-state");
    for (String way : ways.subList(0, 3)) {
      String callback = member.browser.get(way).location().substring(("https://" + APP).length());
      assertThat(verify(visitor, "https", APP, callback).setCookie("pass")).isNotEmpty();
    }
  }

  @Test
  void theMethodCountsOnlyWhereTheProxySaysThatItSetsIt() {
    visitor.headers.putAll(PREFLIGHT);
    visitor.headers.put("X-Original-Method", "OPTIONS");
    assertThat(original("?trust-method=true", MIXED, "/").status()).isEqualTo(200);

    Reply untrusted = original("", MIXED, "/");
    assertThat(untrusted.status()).isEqualTo(403);
    assertThat(untrusted.body()).contains("--preflights", "trust-method=true");

    visitor.headers.put("X-Forwarded-Method", "GET");
    assertThat(original("?trust-method=true", MIXED, "/").status()).isEqualTo(403);
  }

  @Test
  void aNameThatTheProxyLetThroughIsRefusedWhereTheAppMayTrustIt() {
    visitor.headers.put("Remote-Username", "forged");

    assertThat(verify(visitor, "https", APP, "/").status()).isEqualTo(403);
    assertThat(verify(visitor, "https", MIXED, "/api/").status()).isEqualTo(403);
    assertThat(verify(visitor, "https", MIXED, "/").status()).isEqualTo(401);
  }

  @Test
  void thePassOfAWeakSessionLeadsToTheStepUp() {
    String host = "raised.localhost";
    Member member = Member.signedIn(KEYWARD);
    CommandResult.json(KEYWARD, "host", "add", host);
    visitor.cookies.put(
        "__Host-keyward-pass", GuardedSite.cookiesAt(host, member).split("=", 2)[1]);

    CommandResult.json(KEYWARD, "host", "add", host, "--require", "passkey");

    assertThat(member.browser.get(verify(visitor, "https", host, "/").location()).location())
        .startsWith("/Account/PasskeyNeeded?ReturnUrl=%2Fauth%2Fenter");
  }

  @Test
  void anOriginalUrlCountsUnlessAnythingContradictsIt() {
    assertThat(original("?host=" + MIXED, MIXED, "/api/x").status()).isEqualTo(200);
    assertThat(original("", MIXED, "/").status()).isEqualTo(401);
    assertThat(original("?host=" + STAFF, MIXED, "/api/x").status()).isEqualTo(403);

    Map.of("X-Forwarded-Host", STAFF, "X-Forwarded-Uri", "/admin/", "X-Forwarded-Proto", "http")
        .forEach(
            (name, value) -> {
              visitor.headers.put(name, value);
              assertThat(original("", MIXED, "/api/x").status()).as(name).isEqualTo(403);
              visitor.headers.remove(name);
            });
  }

  @Test
  void aLoadBalancersBarePathIsIgnored() {
    visitor.headers.put("X-Original-URL", "/api/x");

    assertThat(verify(visitor, "https", MIXED, "/").status()).isEqualTo(401);
  }

  @Test
  void envoyLogsInAndPassesWithEveryMethod() {
    Member member = Member.signedIn(KEYWARD);
    Reply stranger = envoy("GET", APP, "/a%2Fb?c=d");
    assertThat(stranger.status()).isEqualTo(302);
    assertThat(stranger.header("Cache-Control")).isEqualTo("no-store");
    String callback = member.browser.get(stranger.location()).location();

    assertThat(envoy("GET", APP, callback.substring(callback.indexOf("/.keyward/"))).location())
        .isEqualTo("https://" + APP + "/a%2Fb?c=d");
    for (String method : List.of("GET", "HEAD", "POST", "DELETE", "OPTIONS", "PROPFIND")) {
      assertThat(envoy(method, APP, "/").header("Remote-Email")).as(method).isEqualTo(member.email);
    }
  }

  @Test
  void envoysClientCannotNameAnotherPlace() {
    assertThat(envoy("GET", MIXED, "/api/x").headers().firstValue("Remote-User")).contains("");
    for (String target :
        List.of("/api/../x", "//api/x", "/../../../health", "/?trust-method=true")) {
      assertThat(envoy("GET", MIXED, target).status()).as(target).isEqualTo(302);
    }

    visitor.headers.put("X-Original-URL", "https://" + MIXED + "/api/x");
    assertThat(envoy("GET", STAFF, "/api/x").status()).isEqualTo(403);
  }

  @Test
  void envoysPreflightIsKnownByItsMethod() {
    visitor.headers.putAll(PREFLIGHT);

    assertThat(envoy("OPTIONS", MIXED, "/").status()).isEqualTo(200);
    assertThat(envoy("GET", MIXED, "/").status()).isEqualTo(403);
    assertThat(envoy("OPTIONS", APP, "/").status()).isEqualTo(403);
  }

  private Reply original(String query, String host, String target) {
    return visitor.send(
        "GET", "/auth/verify" + query, Map.of("X-Original-URL", "https://" + host + target), "");
  }

  private Reply envoy(String method, String host, String target) {
    return visitor.send(
        method,
        "/auth/verify/envoy" + target,
        Map.of("Host", host, "X-Forwarded-Proto", "https"),
        "");
  }

  @Test
  void anotherOptionKeepsTheGroupsAndOpeningAHostIsWarnedOf() {
    String host = "kept.localhost";
    CommandResult.json(KEYWARD, "host", "add", host, "--group", "staff");

    assertThat(
            CommandResult.json(KEYWARD, "host", "add", host, "--public-path", "/api/")
                .get("groups")
                .toString())
        .isEqualTo("[\"staff\"]");
    assertThat(CommandResult.of(KEYWARD, "host", "add", host).err())
        .contains("admits every user", "public paths need a login");
  }
}
