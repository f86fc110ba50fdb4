package dev.keyward.bootstrap.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Recoveries;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What an admin sees of the passkey that guards their account. */
class AdminAccountIT {
  private static final Server SERVER = Server.shared();

  @RegisterExtension final People people = new People();

  @Test
  void aPasswordSessionIsAskedForThePasskeyAndCarriesOn() {
    Person admin = people.member();
    admin.addPasskey("Laptop");
    admin.manage("Recovery");
    admin.createRecoveryCodes();

    Person phone = people.visitor();
    phone.page.navigate(Person.LOGIN);
    phone.logInAs(admin.email, Person.PASSWORD);
    phone.addPasskey("Phone");
    CommandResult.json(SERVER, "group", "add", admin.email, "admin");

    admin.manage("Passkeys");
    assertThat(admin.passkey("Phone")).containsText("Not for passkey-only pages");
    PageAudit.check(admin, "admin-passkeys");
    admin.manage("Recovery");
    admin.sees("so they cannot replace one");
    PageAudit.check(admin, "admin-recovery");
    admin.submit("Create new codes");
    assertThat(admin.field("CurrentPassword")).hasCount(0);
    PageAudit.check(admin, "admin-confirm");
    admin.submit("Confirm with a passkey");

    assertThat(admin.page.locator(".codes code")).hasCount(10);
    assertThat(admin.page.navigate("/Admin").status()).isEqualTo(200);

    phone.logOut();
    phone.page.navigate(Recoveries.mailedLink(new Visitor(SERVER), admin.email));
    phone.sees("opens something that requires a passkey");
    assertThat(phone.button("Create a new passkey")).hasCount(0);
    PageAudit.check(phone, "admin-mail-recovery");
  }
}
