package dev.keyward.adapter.web.request;

import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.domain.common.Token;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cookies that hold a browser's id. Pages that load together in a browser without one each hand
 * out an id of their own, and the last one stays. So each also leaves its id under a name that no
 * other overwrites, which keeps its form good.
 */
@Singleton
public final class BrowserCookies {
  private static final String NAME = "browser";
  private static final String SPARE = "tab-";
  private static final Duration LIFETIME = Duration.ofDays(400);
  private static final Duration SPARE_LIFETIME = Duration.ofDays(1);

  private final SiteCookies cookies;

  BrowserCookies(SiteCookies cookies) {
    this.cookies = cookies;
  }

  /** Gives a browser that came without an id the one of this visit. */
  public void handOut(Visit visit, MutableHttpResponse<?> response) {
    // A POST from another site arrives without the cookie, and must not replace it.
    if (visit.request().getMethod() == HttpMethod.POST || presented(visit.request()).isPresent()) {
      return;
    }
    Token id = visit.browser().id();
    response.cookie(cookies.of(NAME, id.text()).maxAge(LIFETIME));
    // Another site's frames and images get no cookie back, and would pile these up.
    if (visit
        .request()
        .getHeaders()
        .findFirst("Sec-Fetch-Dest")
        .filter(kind -> !kind.equals("document"))
        .isEmpty()) {
      response.cookie(
          cookies
              .of(SPARE + id.digest().slice(0, 3).toBase64Url(), id.text())
              .maxAge(SPARE_LIFETIME));
    }
  }

  Optional<Token> presented(HttpRequest<?> request) {
    return cookies.read(request, NAME).flatMap(Token::parse);
  }

  /** The ids that this browser was given beside its present one. */
  Stream<Token> spares(HttpRequest<?> request) {
    return presented(request).isEmpty()
        ? Stream.empty()
        : cookies.readAll(request, SPARE).flatMap(text -> Token.parse(text).stream());
  }
}
