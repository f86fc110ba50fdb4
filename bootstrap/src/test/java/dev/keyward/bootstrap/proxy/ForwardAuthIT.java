package dev.keyward.bootstrap.proxy;

import static dev.keyward.bootstrap.proxy.GuardedSite.APP;
import static dev.keyward.bootstrap.proxy.GuardedSite.KEYWARD;
import static dev.keyward.bootstrap.proxy.GuardedSite.verify;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import dev.keyward.domain.common.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The routes themselves, and then each example file in its real proxy. */
class ForwardAuthIT {
  private final Visitor visitor = new Visitor(KEYWARD);

  @Test
  void anUnclearOrInsecureAddressIsDenied() {
    assertThat(verify(visitor, "https", APP, "/").status()).isEqualTo(401);
    assertThat(verify(visitor, "wss", APP, "/").status()).isEqualTo(401);

    assertThat(
            List.of(
                visitor.get("/auth/verify"),
                verify(visitor, "http", GuardedSite.ELSEWHERE, "/"),
                verify(visitor, "https", APP + "/@other.example", "/"),
                verify(visitor, "https", APP + ", other.example", "/"),
                verify(visitor, "https", "app", ".localhost/"),
                verify(new Visitor(KEYWARD), "https", APP, "/.keyward/callback?code=x")))
        .map(Reply::status)
        .containsOnly(403);
  }

  @Test
  void aSpentCallbackLeadsSomeoneWhoIsInToTheFrontPage() {
    visitor.cookies.put(
        "__Host-keyward-pass",
        GuardedSite.cookiesAt(APP, Member.signedIn(KEYWARD)).split("=", 2)[1]);

    assertThat(verify(visitor, "https", APP, "/.keyward/callback?code=x").location())
        .isEqualTo("https://" + APP + "/");
  }

  @Test
  void aLookalikeOfAnIdentityHeaderIsDenied() {
    visitor.headers.put("Remote_User", "forged");

    assertThat(verify(visitor, "https", APP, "/").status()).isEqualTo(403);
  }

  @Test
  void keywardItselfStillTakesNoUploads() {
    String body =
        "--x\r\nContent-Disposition: form-data; name=f; filename=f\r\n\r\ntext\r\n--x--\r\n";

    assertThat(
            visitor
                .send(
                    "POST",
                    "/Account/Login",
                    Map.of("Content-Type", "multipart/form-data; boundary=x"),
                    body)
                .status())
        .isBetween(400, 499);
  }

  @Test
  void nobodyIsSentToAnUnlistedHost() {
    String enter = "/auth/enter?to=" + Bytes.utf8("https://other.example/").toBase64Url();

    assertThat(visitor.get(enter).status()).isEqualTo(403);
    assertThat(
            Member.signedIn(KEYWARD).browser.get("/auth/leave?from=https://other.example").status())
        .isEqualTo(403);
    assertThat(Member.signedIn(KEYWARD).browser.get(enter).status()).isEqualTo(403);
  }

  @ParameterizedTest
  @EnumSource(Proxy.class)
  void nothingPassesWhileKeywardIsDown(Proxy kind, @TempDir Path folder)
      throws IOException, GeneralSecurityException {
    String nowhere = ":" + Server.freePort();
    try (RunningProxy proxy =
        new RunningProxy(
            kind,
            KEYWARD,
            List.of(APP),
            sites -> sites.replace(":" + KEYWARD.port(), nowhere),
            folder)) {
      assertThat(proxy.get(APP, "/").status()).isBetween(500, 503);
    }
  }

  @Nested
  class HaproxyRequests extends ProxiedRequests {
    @Override
    Proxy kind() {
      return Proxy.HAPROXY;
    }
  }

  @Nested
  class HaproxyLogins extends ProxiedLogins {
    @Override
    Proxy kind() {
      return Proxy.HAPROXY;
    }
  }

  @Nested
  class NginxRequests extends ProxiedRequests {
    @Override
    Proxy kind() {
      return Proxy.NGINX;
    }
  }

  @Nested
  class NginxLogins extends ProxiedLogins {
    @Override
    Proxy kind() {
      return Proxy.NGINX;
    }
  }

  @Nested
  class CaddyRequests extends ProxiedRequests {
    @Override
    Proxy kind() {
      return Proxy.CADDY;
    }
  }

  @Nested
  class CaddyLogins extends ProxiedLogins {
    @Override
    Proxy kind() {
      return Proxy.CADDY;
    }
  }
}
