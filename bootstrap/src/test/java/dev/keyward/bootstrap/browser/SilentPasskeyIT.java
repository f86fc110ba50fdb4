package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Chromium's virtual device never finishes a conditional create, so software stands in for it. */
class SilentPasskeyIT {
  private static final String SAVE = "/Account/SilentPasskey";

  private static final String UNKNOWN = "signalUnknownCredential";

  @RegisterExtension final People people = new People();
  private final SoftwareAuthenticator manager = new SoftwareAuthenticator(Server.shared().origin());

  @Test
  void aPasswordLoginLeavesAPasskeyThatNeededNoTouch() {
    Person owner = visitorWhoseBrowserCan(true);
    owner.silentPrompts.answerNextWith(
        options -> manager.create(options, answer -> answer.without(Flag.UP, Flag.UV)));
    owner.signUpAndStay();
    owner.sees("Your browser has saved a passkey");
    assertThat(offer(owner)).isHidden();
    assertThat(owner.signals.sent("signalCurrentUserDetails")).hasSize(1);
    PageAudit.check(owner, "silent-passkey");

    owner.logOut();
    owner.buttonPrompts.answerNextWith(manager::get);
    owner.submit("Log in with a passkey");
    assertThat(owner.loggedInAs()).contains(owner.email);
    assertThat(owner.page.locator("passkey-upgrade")).hasCount(0);
  }

  @Test
  void aPasskeyThatTheServerRefusesIsTakenBack() {
    Person owner = visitorWhoseBrowserCan(true);
    owner.silentPrompts.answerNextWith(
        options -> manager.create(options, answer -> answer.rpId("example.org")));
    owner.signUpAndStay();
    owner.page.waitForCondition(() -> !owner.signals.sent(UNKNOWN).isEmpty());
    assertThat(offer(owner)).isVisible();
    assertThat(owner.signals.sent(UNKNOWN))
        .singleElement()
        .asString()
        .contains(manager.id().toBase64Url());
    assertThat(owner.silentPrompts.challenges()).hasSize(1);
  }

  @Test
  void aPasskeyThatWasSavedIsKeptThoughItsPostIsResent() {
    Person owner = visitorWhoseBrowserCan(true);
    owner.silentPrompts.answerNextWith(manager::create);
    owner.page.route(
        "**" + SAVE,
        route -> {
          route.fetch();
          route.fulfill(new Route.FulfillOptions().setResponse(route.fetch()));
        });
    owner.page.waitForResponse(
        response -> response.url().endsWith(SAVE) && response.status() == 400,
        owner::signUpAndStay);
    assertThat(offer(owner)).isVisible();
    owner.page.navigate(Person.PASSKEYS);
    assertThat(owner.passkey("Unnamed passkey")).isVisible();
    assertThat(owner.signals.sent(UNKNOWN)).isEmpty();
  }

  /** Chromium refuses a second request while one is pending. */
  @Test
  void aBrowserThatStaysSilentLeadsToTheOfferAndGivesWayToTheButton() {
    Person owner = visitorWhoseBrowserCan(true);
    owner.silentPrompts.leaveWaiting();
    owner.registerOnTheWayTo(Person.PASSKEYS);
    owner.openConfirmationLink();
    owner.submit("Confirm");
    owner.silentPrompts.awaitOpened(1);
    assertThat(offer(owner)).isVisible();
    owner.button("Not now").click();
    assertThat(offer(owner)).isHidden();
    owner.buttonPrompts.leaveWaiting();
    owner.button("Add a new passkey").click();
    owner.silentPrompts.awaitAborted(1);

    owner.logOut();
    owner.logInWithPassword();
    owner.silentPrompts.awaitOpened(2);
    assertThat(offer(owner)).hasCount(0);
  }

  @Test
  void theOfferStartsTheCeremony() {
    Person owner = visitorWhoseBrowserCan(false);
    owner.signUpAndStay();
    assertThat(offer(owner)).isVisible();
    PageAudit.check(owner, "offer");
    offer(owner).getByText("Create a passkey").click();
    owner.page.waitForURL("**/RenamePasskey/*");
    owner.namePasskey("Laptop");
    assertThat(owner.silentPrompts.challenges()).isEmpty();
  }

  private Person visitorWhoseBrowserCan(boolean createSilently) {
    Person visitor = people.visitor();
    visitor.page.addInitScript(
        "if (window.PublicKeyCredential) PublicKeyCredential.getClientCapabilities = async () => ({ conditionalCreate: %s })"
            .formatted(createSilently));
    return visitor;
  }

  private static Locator offer(Person person) {
    return person.page.locator("[data-offer]");
  }
}
