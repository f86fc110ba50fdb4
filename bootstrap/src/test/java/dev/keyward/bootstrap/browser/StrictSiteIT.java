package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.keyward.adapter.verifier.Issuer;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A site with no passwords, an attestation policy and a related origin. */
class StrictSiteIT {
  private static final String RELATED = "https://related.localhost";
  private static final Issuer MAKER = Issuer.root("Maker");
  private static Server server;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server =
        Server.start(
            Map.of(
                "KEYWARD_PASSWORDS",
                "off",
                "KEYWARD_RELATED_ORIGINS",
                RELATED,
                "KEYWARD_ATTESTATION_ROOTS",
                Files.writeString(folder.resolve("roots.pem"), MAKER.pem()).toString()));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void onlyAnApprovedKeySignsUpAndNoPageAsksForAPassword() {
    Person owner = people.visitorTo(server);
    Locator passwordBoxes = owner.page.locator("[type=password]");
    owner.registerWithPasskey();
    assertThat(owner.alerts()).containsText("Use an approved security key");
    assertThat(owner.buttonPrompts.challenges()).hasSize(1);
    assertThat(passwordBoxes).hasCount(0);
    PageAudit.check(owner, "register-attestation");

    SoftwareAuthenticator key = new SoftwareAuthenticator(server.origin());
    owner.buttonPrompts.answerNextWith(
        options -> key.create(options, MAKER.issue("Batch")::packed));
    owner.submit("Sign up with a passkey");
    owner.openConfirmationLink();
    owner.submit("Confirm");
    owner.logOut();
    assertThat(passwordBoxes).hasCount(0);
    PageAudit.check(owner, "login-no-passwords");
    owner.buttonPrompts.answerNextWith(key::get);
    owner.enter("Email", owner.email);
    owner.manage("Password");
    owner.sees("This site does not use passwords");
    assertThat(passwordBoxes).hasCount(0);
  }

  @Test
  void aRelatedOriginIsNotCalledWrong() {
    Person visitor = people.visitorTo(server);
    visitor.page.route(
        RELATED + "/**",
        route -> {
          String path = URI.create(route.request().url()).getPath();
          route.fulfill(new Route.FulfillOptions().setResponse(visitor.page.request().get(path)));
        });
    visitor.page.navigate(RELATED + "/Account/Register");
    assertThat(visitor.button("Sign up with a passkey")).isVisible();
    assertThat(visitor.page.locator("#wrong-origin")).isHidden();
  }
}
