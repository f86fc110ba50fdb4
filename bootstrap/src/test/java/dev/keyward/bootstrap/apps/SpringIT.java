package dev.keyward.bootstrap.apps;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.options.RequestOptions;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** docs/examples/spring-app: Spring Security as a client and as a resource server. */
class SpringIT {
  private static RunningApp app;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Path jar = RunningApp.CHECKOUT.resolve("docs/examples/spring-app/target/spring-app.jar");
    assertThat(jar)
        .as("built by scripts/test, or mvn -f docs/examples/spring-app package")
        .exists();
    app =
        new RunningApp(
            folder,
            "--name Spring --jwt-access-tokens --redirect-uri APP/login/oauth2/code/keyward"
                + " --backchannel-logout-uri APP/logout/connect/back-channel/keyward");
    app.start(
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx256m",
            "-jar",
            jar.toString(),
            "--server.address=127.0.0.1",
            "--server.port=" + app.port,
            "--logging.level.root=warn",
            "--spring.main.banner-mode=off"));
  }

  @AfterAll
  static void stop() {
    if (app != null) {
      app.close();
    }
  }

  @Test
  void aLogoutOnEitherSideReachesTheOther() {
    AppUser user = new AppUser(people);
    user.logInAt(app.origin);
    user.page.navigate(app.origin + "/logout");
    user.person.submit("Log Out");
    user.isAskedToLogIn();

    user.logInAt(app.origin);
    user.losesTheSessionAt(app.origin, user::logOutAtKeyward);
  }

  @Test
  void disablingAUserEndsTheirSessionInTheApp() {
    AppUser user = new AppUser(people);
    user.logInAt(app.origin);

    user.losesTheSessionAt(
        app.origin,
        () -> CommandResult.json(Server.shared(), "user", "disable", user.person.email));
  }

  @Test
  void theApiTakesItsOwnAccessTokensOnly() {
    AppUser user = new AppUser(people);
    user.logInAt(app.origin);
    String token = user.page.navigate(app.origin + "/token").text();
    assertThat(callApi(user, token).text()).isEqualTo(AppUser.GREETING);

    user.page.navigate(app.origin + "/logout");
    String idToken =
        user.page
            .waitForRequest(
                request -> request.url().contains("/oidc/logout"),
                () -> user.person.submit("Log Out"))
            .url()
            .replaceAll(".*id_token_hint=([^&]+).*", "$1");
    assertThat(idToken).startsWith("eyJ");
    assertThat(callApi(user, idToken).status()).as("an ID token").isEqualTo(401);
    assertThat(callApi(user, tokenOfAnotherApp()).status()).as("another audience").isEqualTo(401);
  }

  private static String tokenOfAnotherApp() {
    Server server = Server.shared();
    var other =
        CommandResult.json(
            server,
            "client",
            "add",
            "--name",
            "Backups",
            "--client-credentials",
            "--jwt-access-tokens");
    String form =
        "grant_type=client_credentials&client_id=%s&client_secret=%s"
            .formatted(other.get("client_id").asString(), other.get("client_secret").asString());
    return new Visitor(server).postRaw("/oidc/token", form).json().get("access_token").asString();
  }

  private static APIResponse callApi(AppUser user, String token) {
    return user.page
        .request()
        .get(
            app.origin + "/api/hello",
            RequestOptions.create().setHeader("Authorization", "Bearer " + token));
  }
}
