package dev.keyward.adapter.web.site;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes Keyward's cookies, all with the same protections. */
@Singleton
public final class SiteCookies {
  private final boolean secure;

  public SiteCookies(Site site) {
    this.secure = site.isHttps();
  }

  public Optional<String> read(HttpRequest<?> request, String name) {
    return request.getCookies().findCookie(fullName(name)).map(Cookie::getValue);
  }

  /** The values of those whose names begin like this. */
  public Stream<String> readAll(HttpRequest<?> request, String prefix) {
    return request.getCookies().getAll().stream()
        .filter(cookie -> cookie.getName().startsWith(fullName(prefix)))
        .map(Cookie::getValue);
  }

  /** The names that begin like this. */
  public Stream<String> namesOf(HttpRequest<?> request, String prefix) {
    return request.getCookies().getAll().stream()
        .map(Cookie::getName)
        .filter(name -> name.startsWith(fullName(prefix)))
        .map(name -> name.substring(fullName("").length()));
  }

  /** Lax, not Strict: a link in a mail or from an app must arrive with the cookie. */
  public Cookie of(String name, String value) {
    return Cookie.of(fullName(name), value)
        .path("/")
        .httpOnly(true)
        .secure(secure)
        .sameSite(SameSite.Lax);
  }

  public Cookie removal(String name) {
    return of(name, "").maxAge(0);
  }

  /** The prefix stops a sibling domain from planting the cookie. */
  private String fullName(String name) {
    return (secure ? "__Host-keyward-" : "keyward-") + name;
  }
}
