package dev.keyward.adapter.web.request;

import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.Browser;
import io.micronaut.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells Keyward's own forms from another site's, without storing anything. */
@Singleton
public final class Csrf {
  private final MacKey key;
  private final Site site;

  private final BrowserCookies cookies;

  Csrf(ServerSecret secret, Site site, BrowserCookies cookies) {
    this.cookies = cookies;
    this.key = secret.macKey("csrf token");
    this.site = site;
  }

  public String tokenFor(Browser browser) {
    return tokenFor(browser.id());
  }

  private String tokenFor(Token browserId) {
    return key.tag(browserId.bytes()).toBase64Url();
  }

  public Optional<Refusal> check(Visit visit) {
    HttpHeaders headers = visit.request().getHeaders();
    if (isCrossSite(headers)) {
      return Optional.of(
          new Refusal(
              RequestRefusal.CROSS_SITE,
              "expected origin "
                  + site.origin()
                  + ", received "
                  + headers.get(HttpHeaders.ORIGIN)));
    }
    String presented =
        headers.findFirst("X-CSRF-TOKEN").orElseGet(() -> visit.form().get("csrfToken"));
    Predicate<Token> isIts = id -> Bytes.utf8(presented).equals(Bytes.utf8(tokenFor(id)));
    return isIts.test(visit.browser().id()) || cookies.spares(visit.request()).anyMatch(isIts)
        ? Optional.empty()
        : Optional.of(new Refusal(RequestRefusal.CSRF_TOKEN_WRONG));
  }

  /** A second line behind the token, for a neighbour that can plant cookies over plain http. */
  private boolean isCrossSite(HttpHeaders headers) {
    return headers
        .findFirst("Sec-Fetch-Site")
        .map(relation -> !relation.equals("same-origin") && !relation.equals("none"))
        .or(
            () ->
                headers.findFirst(HttpHeaders.ORIGIN).map(origin -> !origin.equals(site.origin())))
        .orElse(false);
  }
}
