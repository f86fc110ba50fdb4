package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SecondFactorIT {
  private static final String USE_KEY = "Use a passkey or security key";

  @RegisterExtension final People people = new People();

  @Test
  void aPasskeyFollowsThePasswordOrSufficesAlone() {
    Person owner = people.member();
    owner.manage("SecondFactor");
    owner.submit("Turn on");
    assertThat(owner.alerts()).containsText("Add a passkey");
    owner.addPasskey("Laptop");
    owner.manage("SecondFactor");
    owner.submit("Turn on");

    givesThePasswordAlone(owner);
    owner.submit(USE_KEY);
    assertThat(owner.loggedInAs()).contains(owner.email);
    owner.logOut();
    owner.submit("Log in with a passkey");
    owner.manage("SecondFactor");
    owner.submit("Turn off");
    owner.logOut();
    owner.logInWithPassword();
    assertThat(owner.loggedInAs()).contains(owner.email);
  }

  @Test
  void aSecurityKeyThatVerifiesNobodyFollowsThePassword() {
    Person owner = people.member();
    owner.device.replaceWithPlainSecurityKey();
    owner.manage("Recovery");
    List<String> codes = owner.createRecoveryCodes();
    owner.manage("SecondFactor");
    owner.submit("Add a security key");
    owner.sees("The second factor is on");

    givesThePasswordAlone(owner);
    owner.enter("Code", codes.get(1));
    assertThat(owner.loggedInAs()).contains(owner.email);

    givesThePasswordAlone(owner);
    PageAudit.check(owner, "second-step");
    owner.field("Code").fill(codes.get(0));
    owner.submit(USE_KEY);
    assertThat(owner.loggedInAs()).contains(owner.email);
    owner.page.navigate(Person.PASSKEYS);
    assertThat(owner.passkey("Unnamed security key")).containsText("Second factor only");
    assertThat(owner.tab.postsTo("/Account/LoginWith2fa").get(1).postData())
        .contains("Input.CredentialJson")
        .doesNotContain("Input.Code");
  }

  @Test
  void appCodesAndRecoveryCodesEachWorkOnce() {
    Person owner = people.member();
    owner.manage("SecondFactor");
    owner.submit("Set up an app");
    PageAudit.check(owner, "app");
    AuthenticatorApp app = AuthenticatorApp.scan(owner);
    owner.enter("Code", "12345");
    assertThat(owner.alerts()).containsText("wrong");
    owner.enter("Code", app.code());
    owner.sees("The second factor is on");
    PageAudit.check(owner, "second-factor");
    owner.manage("Recovery");
    String recoveryCode = owner.createRecoveryCodes().get(0);

    givesThePasswordAlone(owner);
    String appCode = app.nextCode();
    owner.enter("Code", appCode);
    assertThat(owner.loggedInAs()).contains(owner.email);

    givesThePasswordAlone(owner);
    owner.enter("Code", appCode);
    assertThat(owner.alerts()).containsText("already been used");
    owner.enter("Code", recoveryCode);
    assertThat(owner.loggedInAs()).contains(owner.email);

    givesThePasswordAlone(owner);
    owner.enter("Code", recoveryCode);
    assertThat(owner.alerts()).isVisible();
    assertThat(owner.loggedInAs()).isEmpty();
  }

  private static void givesThePasswordAlone(Person owner) {
    owner.logOut();
    owner.logInWithPassword();
    owner.sees("One more step");
    assertThat(owner.loggedInAs()).isEmpty();
  }

  @Test
  void aRememberedBrowserSkipsTheStepUntilItIsForgotten() {
    Person owner = people.member();
    owner.device.replaceWithPlainSecurityKey();
    owner.manage("SecondFactor");
    owner.submit("Add a security key");
    givesThePasswordAlone(owner);
    owner.field("RememberMachine").check();
    owner.submit(USE_KEY);

    owner.logOut();
    owner.logInWithPassword();
    assertThat(owner.loggedInAs()).contains(owner.email);
    Person elsewhere = people.visitor();
    elsewhere.page.navigate(Person.LOGIN);
    elsewhere.logInAs(owner.email, Person.PASSWORD);
    elsewhere.sees("One more step");

    owner.manage("SecondFactor");
    owner.sees("1 browser needs only your password.");
    PageAudit.check(owner, "second-factor-remembered");
    owner.submit("Forget all browsers");
    givesThePasswordAlone(owner);
  }
}
