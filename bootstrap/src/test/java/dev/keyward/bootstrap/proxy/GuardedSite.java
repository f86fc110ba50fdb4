package dev.keyward.bootstrap.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;

/** One Keyward with listed hosts, in front of which the proxies take turns. */
final class GuardedSite {
  static final String APP = "app.localhost";
  static final String STAFF = "staff.localhost";
  static final String UNLISTED = "unlisted.localhost";

  /** With a public path, a path for a group, and preflights. */
  static final String MIXED = "mixed.localhost";

  static final String STRICT = "strict.localhost";

  /** Listed as a wildcard, below which the proxies serve one host. */
  static final String BELOW_WILDCARD = "one.wild.localhost";

  /** Listed, but served by some other proxy. */
  static final String ELSEWHERE = "elsewhere.example.org";

  static final Server KEYWARD = start();

  private GuardedSite() {}

  private static Server start() {
    Server server =
        Server.start(
            Map.of("KEYWARD_URL", "https://" + RunningProxy.LOGIN + ":" + Server.freePort()));
    CommandResult.json(server, "host", "add", APP);
    CommandResult.json(server, "host", "add", ELSEWHERE);
    CommandResult.json(server, "host", "add", STAFF, "--group", "staff", "--no-names");
    CommandResult.json(
        server,
        "host",
        "add",
        MIXED,
        "--public-path",
        "/api/",
        "--path-group",
        "/admin/=ops",
        "--preflights",
        "--no-names");
    CommandResult.json(server, "host", "add", STRICT, "--require", "passkey");
    CommandResult.json(server, "host", "add", "*.wild.localhost");
    return server;
  }

  /** The Cookie line that the member's browser would send to the host after logging in there. */
  static String cookiesAt(String host, Member member) {
    Visitor atHost = new Visitor(KEYWARD);
    String callback = member.browser.get(verify(atHost, "https", host, "/").location()).location();
    assertThat(callback).startsWith("https://" + host + "/.keyward/");
    verify(atHost, "https", host, callback.substring(callback.indexOf("/.keyward/")));
    return "Cookie: __Host-keyward-pass=" + atHost.cookies.get("__Host-keyward-pass");
  }

  /** Asks as a proxy does. */
  static Reply verify(Visitor visitor, String scheme, String host, String target) {
    return visitor.send(
        "GET",
        "/auth/verify",
        Map.of("X-Forwarded-Proto", scheme, "X-Forwarded-Host", host, "X-Forwarded-Uri", target),
        "");
  }
}
