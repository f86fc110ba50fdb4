package dev.keyward.bootstrap.apps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.keyward.bootstrap.browser.PageAudit;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Logins at npm's oidc-provider, which an admin adds in the pages of a server on MySQL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OutsideLoginIT {
  private static final String BUTTON = "Continue with Corp <ID>";
  private static final String SECRET = "a secret: 100% + more";

  @RegisterExtension final People people = new People();

  private Server server;
  private RunningApp provider;
  private Person admin;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    server = Server.start(Server.newMysqlDatabase());
    provider = new RunningApp(folder);
    ProcessBuilder program = RunningApp.node("outside-provider.js");
    program
        .environment()
        .putAll(
            Map.of(
                "SECRET", SECRET, "REDIRECT_URI", server.origin() + "/Account/ExternalLogin/corp"));
    provider.start(program);

    admin = new Person(server.origin(), new com.microsoft.playwright.Browser.NewContextOptions());
    admin.page.navigate(server.setupLink());
    admin.field("Email").fill(admin.email);
    admin.submit("Sign up with a passkey");
    admin.page.navigate("/Admin/Providers");
    Map.of(
            "Id",
            "corp",
            "Issuer",
            provider.origin + "/",
            "Label",
            "Corp <ID>",
            "ClientId",
            "keyward",
            "ClientSecret",
            SECRET)
        .forEach((name, value) -> admin.field(name).fill(value));
    admin.submit("Save provider");
    admin.sees("names another issuer");
    PageAudit.check(admin, "providers-refused");
    admin.enter("Issuer", provider.origin);
    admin.sees("/Account/ExternalLogin/corp");
    PageAudit.check(admin, "providers");
    Eventually.holds(
        "the login page has the button",
        () -> new Visitor(server).get(Person.LOGIN).body().contains("PerformExternalLogin"));
  }

  @AfterAll
  void stop() {
    String log = server.log();
    admin.close();
    provider.close();
    server.close();
    assertThat(log).doesNotContain(SECRET, "eyJ", "ERROR");
  }

  @Test
  void aNewcomerSignsUpIsOfferedAPasskeyAndCanThenDoWithoutTheProvider() {
    Person person = people.visitorTo(server);
    person.page.navigate("/Account/Register");
    PageAudit.check(person, "outside-register");
    String longWayBack = "/Account/Manage/ExternalLogins?a=1,2;3&b=" + "x".repeat(5000);
    person.page.navigate(Person.LOGIN + "?ReturnUrl=" + URLEncoder.encode(longWayBack, UTF_8));
    PageAudit.check(person, "outside-login");
    person.field("RememberMe").check();

    logInAs(person, "newcomer");
    person.page.waitForURL(Pattern.compile("PasskeyOffer"));
    person.followLink("Not now");

    assertThat(URLDecoder.decode(person.page.url(), UTF_8))
        .isEqualTo(server.origin() + longWayBack);
    assertThat(person.loggedInAs()).contains("newcomer@example.org");
    assertThat(person.page.context().cookies(server.origin()))
        .anyMatch(cookie -> cookie.name.endsWith("-session") && cookie.expires > 0);
    person.submit("Unlink");
    person.sees("your last way to log in");
    PageAudit.check(person, "outside-manage");
    person.page.navigate("/Account/Manage/ConfirmIdentity");
    PageAudit.check(person, "outside-confirm");
    logInAs(person, "newcomer");
    person.page.waitForURL(Pattern.compile("Manage/Passkeys"));
    person.addPasskey("Phone");
    person.manage("ExternalLogins");
    person.submit("Unlink");
    person.sees("No outside login is linked.");
    person.manage("Profile");
    assertThat(person.field("Name")).hasValue("<b>newcomer</b>");
  }

  @Test
  void theSameAddressOpensNothingUntilItIsLinkedAndThenNeedsTheSecondFactor() {
    Person person = people.visitorTo(server);
    String name = person.email.replaceFirst("@.*", "");
    person.signUp();
    person.addPasskey("Phone");
    person.manage("Recovery");
    String code = person.createRecoveryCodes().get(0);
    person.manage("SecondFactor");
    person.submit("Turn on");
    Person elsewhere = people.visitorTo(server);
    elsewhere.page.navigate(Person.LOGIN);
    logInAs(elsewhere, name);
    elsewhere.sees("already has an account");
    assertThat(elsewhere.loggedInAs()).isEmpty();

    person.manage("ExternalLogins");
    person.button("Link Corp <ID>").click();
    atProvider(person.page, name);
    person.sees("Outside login linked.");

    // The provider knows this browser by now, and does not ask.
    elsewhere.button(BUTTON).click();
    elsewhere.sees("This account has a second factor.");
    assertThat(elsewhere.loggedInAs()).isEmpty();
    elsewhere.enter("Code", code);
    assertThat(elsewhere.loggedInAs()).contains(person.email);
    person.manage("Sessions");
    person.sees("Outside login and recovery code");
    person.manage("LostKeys");
    PageAudit.check(person, "outside-lost");

    JsonNode user = CommandResult.json(server, "user", "show", person.email);
    assertThat(user.at("/outside_logins/0/subject").asString()).isEqualTo(name);
    admin.page.navigate("/Admin/Users/" + user.get("id").asString());
    PageAudit.check(admin, "outside-admin-user");
    assertThat(
            CommandResult.of(
                    server,
                    "user",
                    "unlink",
                    "--",
                    person.email,
                    user.at("/outside_logins/0/id").asString())
                .exitCode())
        .isZero();
    assertThat(elsewhere.loggedInAs()).isEmpty();
    assertThat(person.loggedInAs()).isPresent();
  }

  @Test
  void anUnverifiedAddressIsConfirmedByMail() {
    Person person = people.visitorTo(server);
    person.page.navigate(Person.LOGIN);
    logInAs(person, "unverified");
    person.page.waitForURL(Pattern.compile("RegisterConfirmation"));
    assertThat(person.loggedInAs()).isEmpty();

    person.openConfirmationLink();
    Person elsewhere = people.visitorTo(server);
    elsewhere.page.navigate(person.page.url());
    assertThat(elsewhere.button("Confirm with your passkey")).hasCount(0);
    PageAudit.check(elsewhere, "outside-confirm-elsewhere");
    person.submit("Confirm");

    assertThat(person.loggedInAs()).contains("unverified@example.org");
  }

  @Test
  void aRememberedBrowserSkipsTheSecondStepButNotToConfirmItsOwnersIdentity() {
    Person person = people.visitorTo(server);
    person.page.navigate(Person.LOGIN);
    logInAs(person, "remembered");
    person.page.waitForURL(Pattern.compile("PasskeyOffer"));
    person.addPasskey("Phone");
    person.manage("SecondFactor");
    person.submit("Turn on");
    person.logOut();
    person.button(BUTTON).click();
    person.field("RememberMachine").check();
    person.submit("Use a passkey or security key");
    person.logOut();
    person.button(BUTTON).click();
    person.sees("Your apps");

    person.manage("ExternalLogins");
    person.submit("Unlink");
    logInAs(person, "remembered");
    person.sees("This account has a second factor.");
    person.submit("Use a passkey or security key");

    assertThat(person.page).hasURL(Pattern.compile("ExternalLogins$"));
    admin.page.navigate(
        "/Admin/Users/"
            + CommandResult.json(server, "user", "show", "remembered@example.org")
                .get("id")
                .asString());
    admin.page.locator("details:has([name=login]) summary").click();
    admin.follow(admin.page.locator("details:has([name=login]) button"));
    if (admin.button("Confirm with a passkey").isVisible()) {
      admin.submit("Confirm with a passkey");
    }
    assertThat(person.loggedInAs()).isEmpty();
  }

  @Test
  void anAppsDemandForANewLoginIsPassedOn() {
    Visitor visitor = new Visitor(server);
    String leave = "/Account/PerformExternalLogin";

    assertThat(
            visitor
                .post(leave, "provider", "corp", "ReturnUrl", "/oidc/authorize?signed_in_since=1")
                .location())
        .contains("prompt=login", "max_age=0");
    assertThat(
            visitor
                .post(leave, "provider", "corp", "ReturnUrl", "/oidc/authorize?state=1")
                .location())
        .startsWith(provider.origin)
        .doesNotContain("prompt");
  }

  @Test
  void twoTabsEachReturnToTheirOwnPage() {
    Person person = people.visitorTo(server);
    Page second = person.page.context().newPage();
    person.page.navigate(Person.LOGIN + "?ReturnUrl=/Account/Manage/History");
    second.navigate(Person.LOGIN + "?ReturnUrl=/Account/Manage/Sessions");
    person.button(BUTTON).click();
    second.getByText(BUTTON).click();
    second.locator("[name=login]").waitFor();

    atProvider(person.page, "tabs");
    person.page.waitForURL(Pattern.compile("PasskeyOffer.*History"));
    atProvider(second, "tabs");

    assertThat(second).hasURL(server.origin() + "/Account/Manage/Sessions");
    String callback = "/Account/ExternalLogin/corp";
    person.page.evaluate(
        "address => location = address",
        callback + "?" + person.tab.postsTo(callback).get(0).postData());
    assertThat(person.page).hasURL(server.origin() + "/Account/Manage/History");
  }

  @Test
  void aProviderThatDeclinesFailsOrAnswersWronglyAdmitsNobodyAndTheWayBackIsKept() {
    Person person = people.visitorTo(server);
    person.page.navigate(Person.LOGIN + "?ReturnUrl=/Account/Manage/History");
    person.button(BUTTON).click();
    person.button("Cancel").click();
    person.sees("cancelled or refused");
    try {
      setFault(person, "slow");
      logInAs(person, "patient");
      person.page.getByText("The provider does not answer").waitFor();
      PageAudit.check(person, "outside-refused");
      for (Map.Entry<String, String> fault :
          List.of(
              Map.entry("other-key", "could not be accepted"),
              Map.entry("down", "does not answer"),
              Map.entry("web-page", "could not be accepted"))) {
        setFault(person, fault.getKey());
        person.button(BUTTON).click();
        person.sees(fault.getValue());
        assertThat(person.loggedInAs()).isEmpty();
      }
    } finally {
      setFault(person, "none");
    }
    person.button(BUTTON).click();
    person.page.waitForURL(Pattern.compile("PasskeyOffer.*History"));
  }

  @Test
  void theCommandsListAndChangeIt() throws IOException {
    Path file =
        Files.writeString(server.home().resolve("client-secret"), "\uFEFF" + SECRET + "\r\n");

    assertThat(
            CommandResult.json(
                    server, "provider", "set", "corp", "--client-secret-file", file.toString())
                .toString())
        .contains("/Account/ExternalLogin/corp")
        .doesNotContain(SECRET);
    assertThat(
            CommandResult.of(
                    server,
                    "provider",
                    "add",
                    "again",
                    "--issuer",
                    provider.origin,
                    "--client-id",
                    "x")
                .err())
        .contains("with this issuer already");
  }

  private void setFault(Person person, String kind) {
    person.page.request().post(provider.origin + "/fault/" + kind);
  }

  private static void logInAs(Person person, String name) {
    person.button(BUTTON).click();
    atProvider(person.page, name);
  }

  private static void atProvider(Page page, String name) {
    page.locator("input[name=login]:visible").fill(name);
    page.getByText("Sign in").click();
  }
}
