package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Answer.Flag;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.testing.Server;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PasskeyListIT {
  private static final UUID APPLE = UUID.fromString("fbfc3007-154e-4ecc-8c0b-6e020557d7bd");
  private static final UUID WINDOWS = UUID.fromString("08987058-cadc-4b81-b6e1-30de50dcbe96");
  private static final String WARNING = "a passkey on one device";

  @RegisterExtension final People people = new People();

  @Test
  void namesEachProviderAndWarnsWhileAllHangsOnOneDevice() {
    Person owner = people.visitor();
    SoftwareAuthenticator laptop = new SoftwareAuthenticator(Server.shared().origin());
    owner.buttonPrompts.answerNextWith(
        options ->
            laptop.create(options, answer -> answer.aaguid(WINDOWS).without(Flag.BE, Flag.BS)));

    owner.signUpWithPasskey();
    owner.followLink("Not now");
    owner.followLink("Security");
    owner.sees(WARNING);
    owner.renamePasskey("Windows Hello", "Work laptop");

    SoftwareAuthenticator phone = new SoftwareAuthenticator(Server.shared().origin());
    owner.buttonPrompts.answerNextWith(
        options -> phone.create(options, answer -> answer.aaguid(APPLE)));
    owner.addPasskey("Phone");
    owner.page.reload();
    assertThat(owner.passkey("Work laptop").innerText())
        .contains("Windows Hello", "Bound to one device");
    assertThat(owner.passkey("Phone").innerText()).contains("Apple Passwords", "Synced");
    assertThat(owner.page.getByText(WARNING)).hasCount(0);
    PageAudit.check(owner, "passkeys-providers");
  }
}
