package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PasskeySignUpIT {
  @RegisterExtension final People people = new People();

  @Test
  void aCancelledPromptLeavesNothingInTheWayAndEnterStillChoosesThePassword() {
    Person owner = people.visitor();
    owner.page.navigate("/Account/Register");
    owner.button("Sign up with a passkey").click();
    assertThat(owner.alerts()).hasText("Enter your email address.");
    owner.field("Email").fill(owner.email);
    owner.buttonPrompts.failNextWith("NotAllowedError");
    owner.field("Email").press("Enter");
    owner.buttonPrompts.awaitOpened(1);
    assertThat(owner.button("Sign up with a passkey")).isEnabled();
    assertThat(owner.tab.postsTo("/Account/Register")).isEmpty();

    owner.field("Password").fill(Person.PASSWORD);
    owner.enter("ConfirmPassword", Person.PASSWORD);
    owner.openConfirmationLink();
    owner.submit("Confirm");
    assertThat(owner.loggedInAs()).contains(owner.email);
    assertThat(owner.buttonPrompts.challenges()).hasSize(1);
  }

  @Test
  void aResentLinkIsConfirmedInAnotherBrowserWithThePasskey() {
    Person owner = people.visitor();
    owner.registerWithPasskey();
    ConsoleMail.link(Server.shared(), owner.email, "/Account/ConfirmEmail", 1);
    owner.page.navigate(Person.LOGIN);
    owner.submit("Log in with a passkey");
    owner.sees("Confirm your email address first");
    assertThat(owner.page.locator("passkey-signals")).hasCount(0);
    owner.followLink("Send the confirmation link again");
    owner.enter("Email", owner.email);
    PageAudit.check(owner, "resend");

    Person phone = people.visitor();
    owner.device.syncTo(phone.device);
    phone.page.navigate(ConsoleMail.link(Server.shared(), owner.email, "/Account/ConfirmEmail", 2));
    assertThat(phone.button("Confirm")).hasCount(0);
    PageAudit.check(phone, "confirm-elsewhere-passkey");
    phone.submit("Confirm with your passkey");
    assertThat(phone.loggedInAs()).contains(owner.email);
  }

  @Test
  void startingAfreshLeavesWhoeverBeganTheSignUpNoWayIn() {
    Person stranger = people.visitor();
    stranger.registerWithPasskey();
    Person owner = people.visitor();
    owner.page.navigate(
        ConsoleMail.link(Server.shared(), stranger.email, "/Account/ConfirmEmail", 1));
    owner.submit("Create a new passkey");
    assertThat(owner.loggedInAs()).contains(stranger.email);

    stranger.page.navigate(Person.LOGIN);
    stranger.submit("Log in with a passkey");
    stranger.sees("does not know that passkey");
    assertThat(stranger.loggedInAs()).isEmpty();
  }
}
