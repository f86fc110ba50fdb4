package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the login page leads with, and what it says on the way to an app. */
class LoginPageIT {
  private static final Server SERVER = Server.shared();

  @RegisterExtension final People people = new People();

  @Test
  void aPasswordManagerThatFillsAndSubmitsLogsInByPassword() {
    Person owner = people.member();
    for (Runnable submit :
        List.<Runnable>of(
            () -> owner.field("Email").press("Enter"),
            () ->
                owner
                    .page
                    .locator("main [type=submit], main button:not([type])")
                    .first()
                    .click())) {
      owner.logOut();
      owner.field("Email").fill(owner.email);
      owner.page.keyboard().press("Tab");
      owner.page.keyboard().type(Person.PASSWORD);
      owner.awaitNextPage(submit);
      assertThat(owner.loggedInAs()).contains(owner.email);
    }
    assertThat(owner.buttonPrompts.challenges()).isEmpty();
  }

  @Test
  void enterWithNoPasswordAsksForThePasskey() {
    Person owner = people.visitor();
    owner.signUpWithPasskey();
    assertThat(owner.buttonPrompts.challenges()).hasSize(1);
    owner.logOut();
    assertThat(owner.page.locator("main button").first().innerText())
        .isEqualTo("Log in with a passkey");

    owner.enter("Email", owner.email);

    assertThat(owner.loggedInAs()).contains(owner.email);
  }

  @Test
  void itNamesTheAppAndWhoeverMayNotEnterCanSwitch() {
    String callback = SERVER.origin() + "/health";
    String request =
        "/oidc/authorize?response_type=code&scope=openid&state=s&redirect_uri="
            + callback
            + "&client_id="
            + CommandResult.json(
                    SERVER,
                    "client",
                    "add",
                    "--name",
                    "Wiki <b>",
                    "--redirect-uri",
                    callback,
                    "--group",
                    "writers")
                .get("client_id")
                .asString();
    Person writer = people.member();
    CommandResult.json(SERVER, "group", "add", writer.email, "writers");
    Person reader = people.member();

    reader.page.navigate(request);
    reader.sees("You are logged in as " + reader.email);
    PageAudit.check(reader, "not-admitted");
    reader.followLink("Back to Wiki <b>");
    assertThat(reader.page.url()).startsWith(callback + "?error=access_denied").contains("state=s");
    reader.page.navigate(request);
    reader.submit("Use another account");
    reader.sees("Log in to continue to Wiki <b>");
    PageAudit.check(reader, "login-to-app");
    reader.logInAs(writer.email, Person.PASSWORD);

    assertThat(reader.page.url()).startsWith(callback + "?code=");
  }
}
