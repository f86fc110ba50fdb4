package dev.keyward.bootstrap.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A page in a browser profile of its own. Closing it fails the test if a script threw, the
 * Content-Security-Policy was broken, an asset was missing or a third party was asked for anything.
 */
public final class Tab implements AutoCloseable {
  private static final AtomicInteger TABS = new AtomicInteger();

  private final BrowserContext profile;
  private final Page page;
  private final List<String> faults = new ArrayList<>();
  private final List<Request> posts = new ArrayList<>();
  private final List<String> callable = new ArrayList<>();

  public Tab(String origin, Browser.NewContextOptions options) {
    profile =
        Chromium.BROWSER.newContext(
            options
                .setBaseURL(origin)
                .setLocale(options.locale == null ? "en-US" : options.locale));
    // With one address for all, the tests would use up one network's limits.
    profile.setExtraHTTPHeaders(
        Map.of("X-Forwarded-For", "203.0.113." + TABS.incrementAndGet() % 256));
    profile.setDefaultTimeout(Chromium.PATIENCE_MILLIS);
    page = profile.newPage();
    page.onPageError(error -> faults.add("Script error: " + error));
    page.onConsoleMessage(
        message -> {
          if (message.text().matches("(?s).*Content.Security.Policy.*")) {
            faults.add(message.text());
          }
        });
    page.onResponse(
        response -> {
          if (response.status() >= 400 && response.url().contains("/assets/")) {
            faults.add("Missing asset: " + response.url());
          }
        });
    page.onRequest(this::watch);
  }

  public Page page() {
    return page;
  }

  /** Runs a script from this package's resources before those of each later page. */
  public void preload(String script) {
    try (InputStream source = Tab.class.getResourceAsStream(script)) {
      page.addInitScript(new String(source.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Lets other sites' scripts call an origin, with no header of ours to change the preflight. */
  public void allowCallsTo(String origin) {
    callable.add(origin + "/");
    profile.setExtraHTTPHeaders(Map.of());
  }

  /** What the tab has posted to a path, oldest first. */
  public List<Request> postsTo(String path) {
    return posts.stream().filter(post -> URI.create(post.url()).getPath().equals(path)).toList();
  }

  private void watch(Request request) {
    if (request.method().equals("POST")) {
      posts.add(request);
    }
    if (request.url().startsWith("http") && !request.isNavigationRequest()) {
      String pageOrigin = URI.create(request.frame().url()).resolve("/").toString();
      if (!request.url().startsWith(pageOrigin)
          && callable.stream().noneMatch(request.url()::startsWith)) {
        faults.add("Third-party request: " + request.url());
      }
    }
  }

  @Override
  public void close() {
    profile.close();
    assertThat(faults).as("faults in the browser").isEmpty();
  }
}
