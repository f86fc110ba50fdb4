package dev.keyward.bootstrap.apps;

import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** oidc-client-ts as a public client, which calls the server from the browser. */
class SinglePageIT {
  private static RunningApp app;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    app =
        new RunningApp(folder, "--name Single-page --public --redirect-uri APP/ --logout-uri APP/");
    app.start(RunningApp.node("single-page-server.js"));
  }

  @AfterAll
  static void stop() {
    if (app != null) {
      app.close();
    }
  }

  @Test
  void logsInRenewsAndLogsOutOfBoth() {
    AppUser user = new AppUser(people);
    user.person.tab.allowCallsTo(Server.shared().origin());
    user.page.navigate(app.origin);
    user.person.submit("Log in");
    user.usePasskey();
    user.sees(AppUser.GREETING);

    user.rename("Bakery owner");
    user.page.navigate(app.origin);
    user.person.button("Renew").click();
    user.sees("Hello again, Bakery owner");

    user.person.submit("Log out");
    user.sees("Nobody is logged in");
    user.person.submit("Log in");
    user.isAskedToLogIn();
  }
}
