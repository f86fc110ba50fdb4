package dev.keyward.bootstrap.apps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.Eventually;

/** Someone with a passkey and a name of their own choice, who starts logged out. */
final class AppUser {
  static final String NAME = "Café owner";
  static final String GREETING = "Hello, " + NAME;

  final Person person;
  final Page page;

  AppUser(People people) {
    person = people.visitor();
    page = person.page;
    person.signUpWithPasskey();
    rename(NAME);
    person.logOut();
  }

  void rename(String name) {
    person.manage("Profile");
    person.enter("Name", name);
  }

  void logInAt(String guardedUrl) {
    page.navigate(guardedUrl);
    usePasskey();
    sees(GREETING);
  }

  void usePasskey() {
    person.submit("Log in with a passkey");
  }

  void sees(String text) {
    assertThat(page.locator("body")).containsText(text);
  }

  void isAskedToLogIn() {
    assertThat(person.button("Log in with a passkey")).isVisible();
    assertThat(person.loggedInAs()).isEmpty();
  }

  void logOutAtKeyward() {
    person.manage("Profile");
    person.logOut();
  }

  /** The app must end its session by itself: the browser shows none of its pages meanwhile. */
  void losesTheSessionAt(String guardedUrl, Runnable ending) {
    assertThat(statusOf(guardedUrl)).isEqualTo(200);
    ending.run();
    Eventually.holds("the app asks for a login", () -> statusOf(guardedUrl) == 302);
  }

  private int statusOf(String url) {
    RequestOptions once = RequestOptions.create().setMaxRedirects(0);
    return page.request().get(url, once.setHeader("Accept", "text/html,*/*")).status();
  }
}
