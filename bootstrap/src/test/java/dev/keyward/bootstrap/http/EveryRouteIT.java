package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Rules for all routes, which are read from the controllers so that a new one is covered too. */
class EveryRouteIT {
  private static final Server SERVER = Server.shared();
  private static final List<String> GETS = AllRoutes.GETS;
  private static final List<String> POSTS = AllRoutes.POSTS;

  private static final Set<String> CALLED_BY_APPS =
      Set.of(
          "/oidc/authorize",
          "/oidc/device",
          "/oidc/introspect",
          "/oidc/logout",
          "/oidc/revoke",
          "/oidc/token",
          "/oidc/userinfo");

  @Test
  void everyPostNeedsThisBrowsersToken() {
    Visitor owner = Member.signedIn(SERVER).browser;
    String anothers = "csrfToken=" + new Visitor(SERVER).csrfToken();

    assertThat(POSTS)
        .filteredOn(route -> !CALLED_BY_APPS.contains(route))
        .contains("/Account/Login", "/Account/Manage/DeletePasskey/AA", "/oidc/logout/confirmed")
        .allSatisfy(
            route -> {
              assertThat(owner.postRaw(route, "").status()).isEqualTo(403);
              assertThat(owner.postRaw(route, anothers).status()).isEqualTo(403);
            });
  }

  @Test
  void everyAccountPageNeedsASession() {
    Visitor visitor = new Visitor(SERVER);

    assertThat(GETS)
        .filteredOn(route -> route.startsWith("/Account/Manage"))
        .isNotEmpty()
        .allSatisfy(
            route -> assertThat(visitor.get(route).location()).startsWith("/Account/Login?"));
    assertThat(POSTS)
        .filteredOn(route -> route.startsWith("/Account/Manage"))
        .isNotEmpty()
        .allSatisfy(
            route -> assertThat(visitor.post(route).location()).isEqualTo("/Account/Login"));
  }

  @Test
  void withASecondFactorAPasswordAloneGivesNoSessionAnywhere() {
    Member owner = Member.signedIn(SERVER);
    owner.addPasskey();
    owner.browser.post("/Account/Manage/SecondFactor/On");
    Visitor visitor = new Visitor(SERVER);
    assertThat(Member.logIn(visitor, owner.email, Member.PASSWORD).location())
        .isEqualTo("/Account/LoginWith2fa");
    String[] fields = {
      "Input.Email",
      owner.email,
      "Input.Password",
      Member.PASSWORD,
      "Input.CurrentPassword",
      Member.PASSWORD
    };

    assertThat(GETS).allSatisfy(route -> assertNoSession(visitor, visitor.get(route)));
    assertThat(POSTS).allSatisfy(route -> assertNoSession(visitor, visitor.post(route, fields)));
  }

  @Test
  void noRouteFailsOnAnEmptyRequestFromAMember() {
    Visitor owner = Member.signedIn(SERVER).browser;
    Set<String> signingOut =
        Set.of("/Account/Logout", "/oidc/logout/confirmed", "/Account/Manage/DeleteAccount");

    assertThat(GETS).allSatisfy(route -> assertThat(owner.get(route).status()).isLessThan(500));
    assertThat(POSTS)
        .filteredOn(route -> !signingOut.contains(route))
        .allSatisfy(route -> assertThat(owner.post(route).status()).isLessThan(500));
    assertThat(owner.isSignedIn()).isTrue();
  }

  private static void assertNoSession(Visitor visitor, Reply reply) {
    assertThat(reply.status()).isLessThan(500);
    assertThat(visitor.isSignedIn()).isFalse();
  }
}
