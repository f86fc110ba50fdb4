package dev.keyward.bootstrap.apps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Node-RED's editor, which shows the user name. */
class NodeRedIT {
  private static RunningApp app;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    app = new RunningApp(folder, "--name Node-RED --redirect-uri APP/auth/strategy/callback");
    app.start(
        new ProcessBuilder(
            "node",
            RunningApp.CHECKOUT.resolve("adapters-web/node_modules/node-red/red.js").toString(),
            "--no-telemetry",
            "--userDir",
            folder.toString(),
            "--settings",
            RunningApp.SCRIPTS.resolve("node-red-settings.cjs").toString()));
  }

  @AfterAll
  static void stop() {
    if (app != null) {
      app.close();
    }
  }

  @Test
  void theEditorNamesItsUserAndLogsThemOut() {
    AppUser user = new AppUser(people);
    CommandResult.json(
        Server.shared(), "user", "set", user.person.email, "--username", "flow.editor");
    Locator login = user.page.getByText("Log in with Keyward");
    user.page.navigate(app.origin);
    user.person.follow(login);
    user.usePasskey();

    user.page.locator("#red-ui-header-button-user").click();
    assertThat(user.page.locator("#usermenu-item-username")).hasText("flow.editor");

    user.person.follow(user.page.locator("#usermenu-item-logout"));
    assertThat(login).isVisible();
  }
}
