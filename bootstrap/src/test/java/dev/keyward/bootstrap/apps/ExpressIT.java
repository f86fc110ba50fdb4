package dev.keyward.bootstrap.apps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.browser.People;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** express-openid-connect, which asks for an ID token by form post. */
class ExpressIT {
  private static RunningApp app;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    app =
        new RunningApp(
            folder,
            "--name Express --id-token-response --redirect-uri APP/callback --logout-uri APP");
    app.start(RunningApp.node("express-app.js"));
  }

  @AfterAll
  static void stop() {
    if (app != null) {
      app.close();
    }
  }

  @Test
  void logsInByFormPostAndOutOfBoth() {
    AppUser user = new AppUser(people);
    user.logInAt(app.origin);
    assertThat(user.person.tab.postsTo("/callback").get(0).postData()).contains("id_token=");

    user.page.navigate(app.origin + "/logout");
    user.isAskedToLogIn();
    // The logout returned to the app, which began a new login.
    user.usePasskey();
    user.sees(AppUser.GREETING);
  }
}
