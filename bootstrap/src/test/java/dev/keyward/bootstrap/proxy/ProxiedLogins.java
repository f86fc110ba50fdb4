package dev.keyward.bootstrap.proxy;

import static dev.keyward.bootstrap.proxy.GuardedSite.APP;
import static dev.keyward.bootstrap.proxy.GuardedSite.KEYWARD;
import static dev.keyward.bootstrap.proxy.GuardedSite.STAFF;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.keyward.bootstrap.browser.PageAudit;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.Visitor;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logging in to a guarded app in Chromium, through each proxy. */
abstract class ProxiedLogins extends BehindProxy {
  @RegisterExtension final People people = new People();

  @Test
  void aPasskeyLoginReturnsToTheExactUrlAndOpensThatAppAlone() {
    Person owner = newVisitor();
    owner.signUp();
    owner.addPasskey("Laptop");
    owner.logOut();
    String target =
        "/a%2Fb//c;d/%C3%A9?q=a+b%20c&r=%26%3D|{x}[]^`\\&ReturnUrl=//x&$host=100%&long="
            + "x".repeat(3800);

    owner.page.navigate(proxy.origin(APP) + target);
    assertThat(owner.page.url()).startsWith(KEYWARD.origin() + Person.LOGIN);

    owner.submit("Log in with a passkey");

    assertThat(owner.page.url()).isEqualTo(proxy.origin(APP) + target);
    Message seen = new Message(owner.page.innerText("body"), "");
    assertThat(seen.head()).contains("Reached " + APP, "GET " + target + " HTTP");
    assertThat(seen.headers("Remote-Email")).containsExactly(owner.email);
    assertOpensNothingElse(seen.headers("Cookie").get(0));

    assertThat(owner.page.navigate(proxy.origin(STAFF)).status()).isEqualTo(403);
    owner.sees("You may not open " + STAFF);
    assertThat(owner.page.innerText("main")).containsOnlyOnce("Ask the people who run it");

    owner.page.navigate(Person.PASSKEYS);
    owner.logOut();
    owner.page.navigate(proxy.origin(APP));
    assertThat(owner.page.url()).startsWith(KEYWARD.origin() + Person.LOGIN);
  }

  @ParameterizedTest
  @CsvSource({"Create a passkey, 1", "Not now, 0"})
  void aSignUpByPasswordIsOfferedAPasskeyOnTheWay(String choice, int passkeys) {
    Person owner = newVisitor();
    owner.page.navigate(proxy.origin(APP) + "/report?year=2030");
    owner.sees("Log in to continue to " + APP);
    owner.followLink("Create an account");
    owner.field("Email").fill(owner.email);
    owner.typeNewPassword(Person.PASSWORD);
    owner.submit("Register");
    owner.openConfirmationLink();
    owner.submit("Confirm");
    if (passkeys == 0) {
      PageAudit.check(owner, "passkey-offer");
    }
    owner.follow(owner.page.getByText(choice));

    assertThat(owner.page.url()).isEqualTo(proxy.origin(APP) + "/report?year=2030");
    assertThat(owner.page.innerText("body")).contains("Reached " + APP);
    assertThat(owner.device.passkeyCount()).isEqualTo(passkeys);
  }

  @Test
  void fourTabsThatSetOutTogetherAllArriveAndOneLogsThemOut() {
    Person owner = newVisitor();
    owner.signUp();

    owner.page.evaluate(
        "app => [1, 2, 3, 4].forEach((tab) => open(`${app}/tab${tab}`))", proxy.origin(APP));
    owner.page.waitForCondition(() -> owner.page.context().pages().size() == 5);
    List<Page> tabs = owner.page.context().pages().subList(1, 5);
    tabs.forEach(tab -> tab.waitForURL(Pattern.compile("/tab\\d$|/callback")));
    assertThat(tabs).allSatisfy(tab -> assertThat(tab.innerText("body")).startsWith("Reached"));

    owner.page.navigate(proxy.origin(APP) + "/.keyward/logout");
    owner.followLink("Back to the app");
    assertThat(owner.page.innerText("body")).startsWith("Reached");
    owner.page.navigate(proxy.origin(APP) + "/.keyward/logout");
    owner.submit("Yes, log out");
    tabs.get(0).reload();
    assertThat(tabs.get(0).url()).startsWith(KEYWARD.origin() + Person.LOGIN);
    owner.logInWithPassword();
    assertThat(owner.page.url()).isEqualTo(proxy.origin(APP) + "/");
  }

  /** Tries each value that the app received under the names that count elsewhere. */
  private void assertOpensNothingElse(String cookies) {
    assertThat(proxy.get(APP, "/", "Cookie: " + cookies).status()).isEqualTo(200);
    for (String cookie : cookies.split("; ", -1)) {
      String value = cookie.split("=", 2)[1];
      assertThat(
              proxy
                  .get(RunningProxy.LOGIN, "/Account/Me", "Cookie: __Host-keyward-session=" + value)
                  .status())
          .isEqualTo(401);
      Visitor thief = new Visitor(KEYWARD);
      thief.cookies.put("__Host-keyward-pass", value);
      assertThat(GuardedSite.verify(thief, "https", GuardedSite.ELSEWHERE, "/").status())
          .isEqualTo(401);
    }
  }

  private Person newVisitor() {
    return people.visitorTo(
        KEYWARD.origin(), new Browser.NewContextOptions().setIgnoreHTTPSErrors(true));
  }
}
