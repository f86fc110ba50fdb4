package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A site with {@code KEYWARD_REQUIRE_SECOND_FACTOR}. */
class RequiredSecondFactorIT {
  private static final String HISTORY = "/Account/Manage/History";
  private static Server server;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start() {
    server = Server.start(Map.of("KEYWARD_REQUIRE_SECOND_FACTOR", "on"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aPasswordLeadsToAPasskeyAndThenOnward() {
    Person owner = onTheWayToTheHistory();
    PageAudit.check(owner, "enrol");
    Page otherTab = owner.page.context().newPage();
    otherTab.navigate(owner.page.url());
    owner.page.bringToFront();

    owner.submit("Create a new passkey");
    owner.followLink("Not now");

    assertThat(owner.page).hasURL(server.origin() + HISTORY);
    otherTab.reload();
    assertThat(otherTab).hasURL(server.origin() + HISTORY);
    owner.manage("SecondFactor");
    owner.sees("Required on this site");
    PageAudit.check(owner, "second-factor-required");
    owner.logOut();
    owner.logInWithPassword();
    owner.submit("Use a passkey or security key");
    assertThat(owner.loggedInAs()).contains(owner.email);
  }

  @Test
  void orToAnAuthenticatorApp() {
    Person owner = onTheWayToTheHistory();

    owner.submit("Set up an authenticator app");
    owner.enter("Code", AuthenticatorApp.scan(owner).code());
    owner.createRecoveryCodes();
    owner.followLink("I have saved them");

    assertThat(owner.page).hasURL(server.origin() + HISTORY);
  }

  @Test
  void orToASecurityKey() {
    Person owner = onTheWayToTheHistory();
    owner.device.replaceWithPlainSecurityKey();

    owner.submit("Set up an authenticator app");
    owner.followLink("Cancel");
    owner.submit("Add a security key");
    owner.followLink("Not now");

    assertThat(owner.page).hasURL(server.origin() + HISTORY);
  }

  @Test
  void untilThenTheSessionOpensNoAppAndNoOtherPage() {
    String callback = "https://app.example.org/callback";
    String client =
        CommandResult.json(server, "client", "add", "--name", "Wiki", "--redirect-uri", callback)
            .get("client_id")
            .asString();
    Visitor browser = Member.signedIn(server).browser;

    assertThat(
            browser
                .get(
                    "/oidc/authorize?response_type=code&scope=openid&prompt=none&client_id="
                        + client
                        + "&redirect_uri="
                        + callback)
                .location())
        .contains("error=login_required");
    assertThat(browser.get(HISTORY).location()).startsWith("/Account/SetUpSecondFactor?");
    assertThat(browser.post("/Account/Manage/DeleteAccount").location())
        .isEqualTo("/Account/SetUpSecondFactor");
    browser.post("/Account/Logout");
    assertThat(browser.get(HISTORY).location()).startsWith("/Account/Login?");
  }

  private Person onTheWayToTheHistory() {
    Person owner = people.visitorTo(server);
    owner.register();
    owner.openConfirmationLink();
    owner.submit("Confirm");
    owner.page.navigate(HISTORY);
    owner.sees("a password alone is not enough");
    assertThat(owner.loggedInAs()).isEmpty();
    return owner;
  }
}
