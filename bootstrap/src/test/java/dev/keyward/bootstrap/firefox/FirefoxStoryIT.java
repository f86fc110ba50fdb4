package dev.keyward.bootstrap.firefox;

import static dev.keyward.bootstrap.firefox.FirefoxTab.button;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An account that never has a password, in Firefox against the packaged jar. */
class FirefoxStoryIT {
  private static final String EMAIL = "owner@example.org";
  private static final String UNICODE_NAME = "<b>Büro</b> 鍵 🔑";
  private static final String LOGIN = "/Account/Login";
  private static final String PASSKEYS = "/Account/Manage/Passkeys";
  private static final String ALERTS = "//*[@role='alert']";

  private FirefoxTab tab;
  private Device device;

  @Test
  void fromSigningUpToDeletingAPasskey(@TempDir Path folder) throws IOException {
    Path program = Firefox.program();
    // A server of its own, since Firefox cannot pose as a network with limits of its own.
    try (Server server = Server.start(Map.of());
        Firefox firefox = new Firefox(program, folder);
        Marionette marionette = firefox.connect()) {
      tab = new FirefoxTab(marionette, server.origin());
      device = new Device(marionette);
      tell();
      assertThat(tab.faults()).as("faults in the browser").isEmpty();
    }
  }

  private void tell() {
    signsUpWithAPasskey();
    renames("Unnamed passkey", "Laptop");
    isRefusedTheSameDeviceAgain();
    logsInWithTheButton("");
    logsInWithTheButton(EMAIL);
    logsInFromAutofill();

    device.replace();
    addsAPasskey("Phone");
    renames("Phone", UNICODE_NAME);
    assertThat(passkeyNames()).containsExactlyInAnyOrder("Laptop", UNICODE_NAME);
    deletes("Laptop");
    assertThat(passkeyNames()).containsExactly(UNICODE_NAME);
    logsInWithTheButton("");

    device.replace();
    addsAPasskey("Borrowed");
    deletes("Borrowed");
    isRefusedTheDeletedPasskey();
  }

  private void signsUpWithAPasskey() {
    tab.open("/Account/Register");
    tab.fill("Email", EMAIL);
    tab.submit("Sign up with a passkey");
    assertThat(device.passkeyCount()).isOne();
    assertThat(tab.loggedInAs()).isEmpty();

    tab.follow("//a[contains(@href, '/Account/ConfirmEmail')]");
    tab.submit("Confirm");
    assertThat(tab.loggedInAs()).contains(EMAIL);
  }

  private void isRefusedTheSameDeviceAgain() {
    tab.open(PASSKEYS);
    tab.submit("Add a new passkey");
    assertThat(tab.texts(ALERTS)).singleElement().asString().contains("already");
    assertThat(device.passkeyCount()).isOne();
    assertThat(passkeyNames()).containsExactly("Laptop");
  }

  private void logsInWithTheButton(String typedEmail) {
    logsOut();
    tab.open(PASSKEYS + "?from=button");
    tab.fill("Email", typedEmail);
    tab.submit("Log in with a passkey");
    assertThat(tab.path()).isEqualTo(PASSKEYS + "?from=button");
    assertThat(tab.loggedInAs()).contains(EMAIL);
  }

  private void logsInFromAutofill() {
    logsOut();
    tab.open(PASSKEYS + "?from=autofill");
    tab.pickFromAutofill("Email");
    assertThat(tab.path()).isEqualTo(PASSKEYS + "?from=autofill");
    assertThat(tab.loggedInAs()).contains(EMAIL);
  }

  private void addsAPasskey(String name) {
    tab.open(PASSKEYS);
    tab.submit("Add a new passkey");
    assertThat(device.passkeyCount()).isOne();
    names(name);
  }

  private void renames(String name, String newName) {
    submitFor(name, "Rename");
    names(newName);
    assertThat(passkeyNames()).doesNotContain(name);
  }

  private void names(String name) {
    tab.fill("Name", name);
    tab.submit("Continue");
    assertThat(passkeyNames()).contains(name);
  }

  private void deletes(String name) {
    submitFor(name, "Delete");
    tab.submit("Delete");
    assertThat(passkeyNames()).isNotEmpty().doesNotContain(name);
  }

  private void isRefusedTheDeletedPasskey() {
    logsOut();
    tab.open(LOGIN);
    tab.submit("Log in with a passkey");
    assertThat(tab.texts(ALERTS)).singleElement().asString().contains("passkey");
    assertThat(tab.loggedInAs()).isEmpty();
  }

  private void logsOut() {
    tab.submit("Log out");
    assertThat(tab.loggedInAs()).isEmpty();
  }

  /** Presses a button in a passkey's entry. */
  private void submitFor(String passkeyName, String label) {
    tab.open(PASSKEYS);
    tab.follow("//main//li[contains(., '" + passkeyName + "')]" + button(label));
  }

  private List<String> passkeyNames() {
    return tab.texts("//main//li//*[@class='row-title']");
  }
}
