package dev.keyward.bootstrap.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import dev.keyward.bootstrap.browser.PageAudit;
import dev.keyward.bootstrap.browser.People;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens in the browser alike behind every proxy. */
class GuardedPagesIT extends BehindProxy {
  @RegisterExtension final People people = new People();

  private final int plainPort = Server.freePort();

  /** Chromium takes no service worker from an untrusted certificate, but does from localhost. */
  @Override
  String edited(String sites) {
    return sites.replace(" ssl;", " ssl; listen 127.0.0.1:" + plainPort + ";");
  }

  @Override
  Proxy kind() {
    return Proxy.NGINX;
  }

  @Test
  void aPasswordSessionShowsItsPasskeyAndCarriesOn() {
    Person owner = member();
    owner.addPasskey("Laptop");
    String report = proxy.origin(GuardedSite.STRICT) + "/report?year=2030";

    owner.page.navigate(report);
    assertThat(owner.page.url())
        .startsWith(GuardedSite.KEYWARD.origin() + "/Account/PasskeyNeeded");
    owner.follow(owner.page.locator("main passkey-submit button").first());

    assertThat(owner.page.url()).isEqualTo(report);
    assertThat(owner.page.innerText("body")).startsWith("Reached " + GuardedSite.STRICT);
    owner.page.navigate(proxy.origin(GuardedSite.STRICT) + "/.keyward/logout");
    PageAudit.check(owner, "host-logout");
  }

  @ParameterizedTest
  @CsvSource({"/nothing/, false", "/.keyward/, true"})
  void aServiceWorkerMustLeaveKeywardsPathsToTheNetwork(String spared, boolean getsBackIn) {
    Person owner = member();
    String app = "http://" + GuardedSite.APP + ":" + plainPort;
    owner.page.navigate(app);
    owner.page.evaluate(
        "async (url) => { await navigator.serviceWorker.register(url); await navigator.serviceWorker.ready; }",
        "/worker.js?" + spared);
    owner
        .page
        .context()
        .clearCookies(new BrowserContext.ClearCookiesOptions().setDomain(GuardedSite.APP));

    owner.page.navigate(app + "/.keyward/login");

    assertThat(owner.page.innerText("body")).isEqualTo("App shell");
    assertThat(
            owner.page.context().cookies(app).stream()
                .anyMatch(cookie -> cookie.name.equals("keyward-pass")))
        .isEqualTo(getsBackIn);
  }

  private Person member() {
    Person owner =
        people.visitorTo(
            GuardedSite.KEYWARD.origin(),
            new Browser.NewContextOptions().setIgnoreHTTPSErrors(true));
    owner.signUp();
    return owner;
  }
}
