package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.keyward.bootstrap.testing.Server;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignalsIT {
  private static final String SYNC = "**/Account/PasskeySignals";

  @RegisterExtension final People people = new People();

  @Test
  void aDeletedKeyLeavesTheDeviceAtOnceAtTheNextLoginOrWhenTried() {
    Person owner = people.member();
    owner.addPasskey("Laptop");
    owner.deletePasskey("Laptop");
    awaitEmptyDevice(owner);

    deleteUnnoticedAndLogOut(owner);
    owner.logInWithPassword();
    awaitEmptyDevice(owner);

    deleteUnnoticedAndLogOut(owner);
    owner.submit("Log in with a passkey");
    awaitEmptyDevice(owner);
    assertThat(owner.signals.sent("signalAllAcceptedCredentials")).isEmpty();
  }

  @Test
  void nothingIsSignalledAfterAFailedOrPartialReadNorFromTheCache() {
    Person owner = people.member();
    owner.addPasskey("Laptop");
    String list =
        """
        {"rpId": "localhost", "userId": "AA", "name": "a", "displayName": "a", "deletedCredentialIds": ["AA"]}""";
    List<Consumer<Route>> faults =
        List.of(
            Route::abort,
            route -> answer(route, 500, list),
            route -> answer(route, 200, list.replace("]}", "")));
    for (Consumer<Route> fault : faults) {
      owner.page.route(SYNC, fault);
      logInAgainAndAwaitTheSync(owner);
      assertThat(owner.page.evaluate("window.signalsOnThisPage")).isNull();
      owner.page.unroute(SYNC);
    }

    logInAgainAndAwaitTheSync(owner);
    for (String event : List.of("pagehide", "pageshow")) {
      owner.page.evaluate(
          "(type) => dispatchEvent(new PageTransitionEvent(type, { persisted: true }))", event);
    }
    awaitTheSync(owner);
    assertThat(owner.page.evaluate("window.signalsOnThisPage")).isEqualTo(1);
    assertThat(owner.device.passkeyCount()).isOne();
  }

  @Test
  void aDeviceKeepsItsKeyWhenTheServerStartsOnAnEmptyFolder() {
    String port = String.valueOf(Server.freePort());
    Person owner;
    try (Server first = Server.start(Map.of("KEYWARD_PORT", port))) {
      owner = people.visitorTo(first);
      owner.signUpWithPasskey();
      awaitTheSync(owner);
    }

    try (Server forgetful = Server.start(Map.of("KEYWARD_PORT", port))) {
      owner.page.navigate(forgetful.origin() + Person.LOGIN);
      owner.submit("Log in with a passkey");
      owner.sees("does not know that passkey");

      assertThat(owner.page.evaluate("window.signalsOnThisPage")).isNull();
      assertThat(owner.device.passkeyCount()).isOne();
    }
  }

  @Test
  void andWhenItsAccountIsThereWithoutItAsHalfwayThroughAnImport() throws SQLException {
    Person owner = people.visitorTo(MySqlSite.SERVER);
    owner.signUp();
    owner.addPasskey("Not imported yet");
    owner.logOut();
    MySqlSite.execute("DELETE FROM passkeys WHERE name = 'Not imported yet'");

    owner.logInWithPassword();
    awaitTheSync(owner);

    assertThat(owner.device.passkeyCount()).isOne();
  }

  private static void deleteUnnoticedAndLogOut(Person owner) {
    owner.addPasskey("Laptop");
    owner.signals.withhold();
    owner.deletePasskey("Laptop");
    awaitTheSync(owner);
    owner.logOut();
    assertThat(owner.device.passkeyCount()).isOne();
    owner.signals.passOn();
  }

  private static void logInAgainAndAwaitTheSync(Person owner) {
    owner.logOut();
    owner.submit("Log in with a passkey");
    awaitTheSync(owner);
  }

  private static void awaitTheSync(Person owner) {
    owner.page.evaluate("import('/assets/signals.js').then((signals) => signals.syncFinished())");
  }

  private static void awaitEmptyDevice(Person owner) {
    owner.page.waitForCondition(() -> owner.device.passkeyCount() == 0);
  }

  private static void answer(Route route, int status, String body) {
    route.fulfill(new Route.FulfillOptions().setStatus(status).setBody(body));
  }
}
