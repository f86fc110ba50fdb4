package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConfirmIdentityIT {
  private static final Duration A_WHILE = Duration.ofMinutes(6);

  @RegisterExtension final People people = new People();

  @Test
  void aCeremonyAndAFormCarryOnAfterTheQuestion() {
    Person owner = people.visitorTo(MySqlSite.SERVER);
    owner.signUp();

    MySqlSite.letPass(A_WHILE, owner);
    owner.submit("Add a new passkey");
    owner.sees("Confirm it's you");
    owner.buttonPrompts.failNextWith("NotAllowedError");
    owner.enter("CurrentPassword", Person.PASSWORD);
    owner.buttonPrompts.awaitOpened(1);
    assertThat(owner.page).hasURL(Person.PASSKEYS);
    assertThat(owner.button("Add a new passkey")).isEnabled();
    assertThat(owner.buttonPrompts.challenges()).hasSize(1);

    MySqlSite.letPass(A_WHILE, owner);
    owner.submit("Add a new passkey");
    owner.field("CurrentPassword").fill(Person.PASSWORD);
    owner.button("Confirm with password").click();
    owner.page.waitForURL("**/RenamePasskey/*");
    owner.namePasskey("Laptop");

    MySqlSite.letPass(A_WHILE, owner);
    owner.manage("Password");
    String changed = "nine herons wade downhill";
    owner.typeNewPassword(changed);
    owner.submit("Change password");
    assertThat(owner.page.content()).doesNotContain("herons");
    PageAudit.check(owner, "confirm-identity");
    owner.enter("CurrentPassword", changed);
    assertThat(owner.alerts()).hasText("This password is wrong.");
    owner.submit("Confirm with a passkey");
    owner.sees("Your password is saved.");
    owner.logOut();
    owner.logInAs(owner.email, changed);
    assertThat(owner.loggedInAs()).contains(owner.email);
  }

  @Test
  void aSecurityKeyWhosePromptOutlastsTheFiveMinutesStillTurnsTheSecondFactorOn() {
    Person owner = people.visitorTo(MySqlSite.SERVER);
    owner.signUp();
    owner.manage("SecondFactor");
    owner.page.route(
        "**/SecurityKey",
        route -> {
          MySqlSite.letPass(Duration.ofMinutes(6), owner);
          route.resume();
        });

    owner.submit("Add a security key");

    owner.sees("The second factor is on");
  }

  @Test
  void aSecurityKeyFollowsThePassword() {
    Person owner = people.visitorTo(MySqlSite.SERVER);
    owner.signUp();
    owner.device.replaceWithPlainSecurityKey();
    owner.manage("SecondFactor");
    owner.submit("Add a security key");
    MySqlSite.letPass(A_WHILE, owner);

    owner.manage("Recovery");
    owner.submit("Create recovery codes");
    owner.enter("CurrentPassword", "not the password");
    assertThat(owner.alerts()).hasText("This password is wrong.");
    owner.enter("CurrentPassword", Person.PASSWORD);
    PageAudit.check(owner, "confirm-key");
    owner.submit("Use a passkey or security key");

    assertThat(owner.page.locator(".codes code")).hasCount(10);
  }
}
