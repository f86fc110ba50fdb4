package dev.keyward.bootstrap.browser;

import static dev.keyward.bootstrap.browser.Person.LOGIN;
import static dev.keyward.bootstrap.browser.Person.PASSKEYS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Server;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Audits every page, in each state that looks different. */
class AccessibilityIT {
  @RegisterExtension final People people = new People();
  private final List<String> findings = new ArrayList<>();

  @Test
  void signUpPages() {
    Person owner = people.visitor();
    owner.page.navigate("/Account/Register");
    audit(owner, "register");
    owner.field("Email").fill(owner.email);
    owner.field("Password").fill(Person.PASSWORD);
    owner.field("ConfirmPassword").fill("something else altogether");
    owner.submit("Register");
    audit(owner, "register-error");
    owner.register();
    audit(owner, "registered");
    owner.openConfirmationLink();
    audit(owner, "confirm");

    Person elsewhere = people.visitor();
    elsewhere.page.navigate(owner.page.url());
    audit(elsewhere, "confirm-elsewhere");
    owner.submit("Confirm");
    audit(owner, "confirmed");
    elsewhere.page.reload();
    audit(elsewhere, "link-spent");

    assertThat(findings).isEmpty();
  }

  @Test
  void loginAndErrorPages() {
    Person stranger = people.visitor();
    stranger.page.navigate(LOGIN);
    audit(stranger, "login");
    stranger.logInWithPassword();
    audit(stranger, "login-refused");
    stranger.page.navigate("/no-such-page");
    audit(stranger, "not-found");
    stranger.page.addInitScript("delete window.PublicKeyCredential");
    stranger.page.navigate(Server.shared().origin().replace("localhost", "127.0.0.1") + LOGIN);
    audit(stranger, "login-without-passkeys");

    assertThat(findings).isEmpty();
  }

  @Test
  void faultPage() throws SQLException {
    Person owner = people.visitorTo(MySqlSite.SERVER);
    owner.signUp();

    MySqlSite.withoutSessionsTable(
        () -> assertThat(owner.page.navigate(PASSKEYS).status()).isEqualTo(500));

    PageAudit.check(owner, "fault");
  }

  @Test
  void passkeyPages() {
    Person owner = people.member();
    owner.page.navigate(PASSKEYS);
    audit(owner, "passkeys-empty");
    owner.submit("Add a new passkey");
    audit(owner, "passkey-name");
    owner.namePasskey("Work laptop");
    owner.logOut();
    owner.page.navigate(PASSKEYS);
    owner.submit("Log in with a passkey");
    owner.device.replace();
    owner.addPasskey("Security key");
    audit(owner, "passkeys");
    owner.renamePasskey("Security key", "W".repeat(200));
    owner.submit("Add a new passkey");
    audit(owner, "passkeys-error");
    owner.submitFor("Work laptop", "Rename");
    owner.field("Name").fill(" ");
    owner.submit("Continue");
    audit(owner, "passkey-rename-error");
    owner.page.navigate(PASSKEYS);
    owner.submitFor("Work laptop", "Delete");
    audit(owner, "passkey-delete");

    assertThat(findings).isEmpty();
  }

  @Test
  void theAuditFindsAnUnlabelledField() {
    Person visitor = people.visitor();
    visitor.page.navigate(LOGIN);
    visitor.page.locator("label[for]").first().evaluate("(label) => label.remove()");

    assertThat(PageAudit.findings(visitor.page, "unlabelled"))
        .anyMatch(finding -> finding.contains("label: <input"));
  }

  private void audit(Person person, String name) {
    findings.addAll(PageAudit.findings(person.page, name));
  }
}
