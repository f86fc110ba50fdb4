package dev.keyward.bootstrap.apps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.keyward.bootstrap.browser.PageAudit;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From an empty folder to a second person in an app, with no command but the start. */
class FirstTenMinutesIT {
  @RegisterExtension final People people = new People();

  @Test
  void aFounderSetsUpAnAppAndInvitesSomeoneToIt(@TempDir Path folder) throws IOException {
    try (Server server = Server.start(Map.of("KEYWARD_SIGNUP", "invite"));
        RunningApp wiki = new RunningApp(folder)) {
      Person founder = people.visitorTo(server);
      becomesAdmin(founder, server.setupLink());
      wiki.start(registered(founder, wiki.origin));
      Person guest = people.visitorTo(server);

      guest.page.navigate(invitation(founder, guest.email));
      guest.submit("Sign up with a passkey");
      guest.followLink("Not now");
      PageAudit.check(guest, "first-home");
      guest.page.locator(".tiles a").click();

      assertThat(guest.page.locator("body")).containsText("Hello, owner");
      assertThat(guest.page).hasURL(wiki.origin + "/");
      assertEquals(1, guest.buttonPrompts.challenges().size());
      founder.page.navigate(wiki.origin);
      founder.sees("You may not open Wiki");
    }
  }

  private static void becomesAdmin(Person founder, String link) {
    founder.page.navigate(link);
    PageAudit.check(founder, "setup");
    founder.enter("Email", founder.email);
    assertThat(founder.page).hasURL("/Admin");
    assertThat(founder.page.locator("#to-do li")).hasCount(3);
    PageAudit.check(founder, "first-overview");
    assertEquals(404, founder.page.request().get(link).status());
  }

  /** The app's program, with the values that the page shows. */
  private static ProcessBuilder registered(Person founder, String origin) {
    founder.followLink("Register an app");
    founder.field("Name").fill("Wiki");
    founder.field("RedirectUris").fill(origin + "/callback");
    founder.field("Groups").fill("writers");
    founder.page.getByText("More options").click();
    founder.page.locator("[value=ID_TOKEN_RESPONSE]").check();
    founder.submit("Register app");
    List<String> values = founder.page.locator(".secret").allInnerTexts();
    ProcessBuilder program = RunningApp.node("express-app.js");
    program.environment().putAll(Map.of("ISSUER", values.get(0), "CLIENT_ID", values.get(1)));
    return program;
  }

  private static String invitation(Person founder, String address) {
    founder.followLink("Users");
    founder.field("Email").fill(address);
    founder.page.getByLabel("writers").check();
    founder.submit("Create invitation");
    return founder.page.locator(".secret").innerText();
  }
}
