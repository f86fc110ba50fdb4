package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Server;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RecoveryIT {
  private static final String FINISH = "/Account/Recover/Finish";
  private static final String NEW_PASSWORD = "nine herons wade downhill";

  @RegisterExtension final People people = new People();

  @Test
  void someoneLosesTheirOnlyDeviceAndGetsBackInWithoutEverHavingAPassword() {
    Person owner = people.visitor();
    owner.signUpWithPasskey();
    PageAudit.check(owner, "offer-codes");
    owner.followLink("Not now");
    owner.followLink("Security");
    owner.sees("Your only way to log in is a passkey on one device");
    owner.renamePasskey("Unnamed passkey", "Lost phone");
    PageAudit.check(owner, "passkeys-one-device");

    Person newPhone = people.visitor();
    String link = askForLink(newPhone, owner.email);
    PageAudit.check(newPhone, "recover");
    newPhone.page.navigate(link);
    PageAudit.check(newPhone, "recover-finish");
    newPhone.submit("Create a new passkey");
    assertThat(owner.loggedInAs()).isEmpty();
    assertThat(newPhone.page.locator("main li")).hasCount(1);
    PageAudit.check(newPhone, "lost-keys");
    newPhone.page.getByLabel("Lost phone").check();
    newPhone.submit("Remove what I ticked");
    newPhone.logOut();
    newPhone.submit("Log in with a passkey");
    assertThat(newPhone.loggedInAs()).contains(owner.email);
    newPhone.manage("Password");
    newPhone.sees("Your account has no password");

    owner.page.navigate(Person.LOGIN);
    owner.submit("Log in with a passkey");
    owner.sees("does not know that passkey");
    owner.page.navigate(link);
    owner.sees("This link has expired");
  }

  @Test
  void withMailTurnedOffACodeRecoversOnce() {
    Person owner = people.visitor();
    owner.signUpWithPasskey();
    List<String> codes = owner.createRecoveryCodes();
    assertThat(codes).hasSize(10).doesNotHaveDuplicates();
    PageAudit.check(owner, "codes");
    owner.followLink("I have saved them");
    owner.manage("Recovery");
    owner.submit("Turn off");
    assertThat(owner.page.content()).contains("10 left").doesNotContain(codes);
    PageAudit.check(owner, "recovery");
    owner.logOut();
    owner.device.replace();

    owner.followLink("Lost your passkey or password?");
    owner.enter("Email", owner.email);
    ConsoleMail.await(Server.shared(), owner.email, "you have turned recovery by email off");
    useCode(owner, codes.get(0));
    owner.field("Password").fill(NEW_PASSWORD);
    owner.enter("ConfirmPassword", NEW_PASSWORD);
    owner.followLink("Keep them all");
    assertThat(owner.passkey("Unnamed passkey")).hasCount(1);
    owner.logOut();
    owner.logInAs(owner.email, NEW_PASSWORD);
    assertThat(owner.loggedInAs()).contains(owner.email);
    owner.logOut();

    useCode(owner, codes.get(0));
    assertThat(owner.alerts()).containsText("already used");
    PageAudit.check(owner, "recover-by-code");
  }

  @Test
  void withASecondFactorMailNeedsItAndACodeDoesNot() {
    Person owner = people.visitor();
    owner.signUpWithPasskey();
    List<String> codes = owner.createRecoveryCodes();
    owner.manage("SecondFactor");
    owner.submit("Turn on");
    owner.logOut();

    owner.page.navigate(askForLink(owner, owner.email));
    assertThat(owner.button("Create a new passkey")).hasCount(0);
    owner.enter("Code", "123456");
    assertThat(owner.alerts()).containsText("wrong");
    owner.submit("Use a passkey or security key");
    owner.typeNewPassword(NEW_PASSWORD);
    owner.submit("Use this new password");
    assertThat(owner.loggedInAs()).contains(owner.email);
    owner.logOut();

    owner.device.replace();
    useCode(owner, codes.get(0));
    owner.submit("Create a new passkey");
    owner.page.getByLabel("Unnamed passkey").check();
    owner.submit("Remove what I ticked");
    assertThat(owner.page.locator("main li")).hasCount(1);
    owner.logOut();
    owner.submit("Log in with a passkey");
    assertThat(owner.loggedInAs()).contains(owner.email);
  }

  private static String askForLink(Person person, String email) {
    person.page.navigate(Person.LOGIN);
    person.followLink("Lost your passkey or password?");
    person.enter("Email", email);
    assertThat(person.page.content()).doesNotContain(FINISH);
    return ConsoleMail.link(Server.shared(), email, FINISH, 1);
  }

  private static void useCode(Person person, String code) {
    person.page.navigate("/Account/Recover");
    person.followLink("Use a recovery code");
    person.field("Email").fill(person.email);
    person.enter("Code", code);
  }
}
