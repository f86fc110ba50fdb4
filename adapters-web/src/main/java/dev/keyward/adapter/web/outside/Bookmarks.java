package dev.keyward.adapter.web.outside;

import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.Trip;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Keeps a return URL in the browser during a trip, since it can be longer than a provider lets the
 * state be. The cookies are named after the URL, so each tab finds its own.
 */
@Singleton
final class Bookmarks {
  private static final String PREFIX = "way-back-";
  private static final int PER_COOKIE = 3700;

  /** Proxies refuse a header line of more than 8 KiB. */
  private static final int ROOM = 6000;

  private final SiteCookies cookies;
  private final Site site;

  Bookmarks(SiteCookies cookies, Site site) {
    this.cookies = cookies;
    this.site = site;
  }

  String nameFor(Visit visit) {
    return Bytes.utf8(returnUrl(visit)).sha256().slice(0, 6).toBase64Url();
  }

  /** Those of earlier trips give way if there is no room for all. */
  MutableHttpResponse<?> keep(Visit visit, MutableHttpResponse<?> response) {
    String url = returnUrl(visit);
    String name = PREFIX + nameFor(visit);
    List<String> others =
        cookies.namesOf(visit.request(), PREFIX).filter(other -> !other.startsWith(name)).toList();
    if (url.length()
            + others.stream()
                .mapToInt(
                    other ->
                        other.length() + cookies.read(visit.request(), other).orElse("").length())
                .sum()
        > ROOM) {
      others.forEach(other -> response.cookie(cookies.removal(other)));
    }
    for (int at = 0; at < url.length(); at += PER_COOKIE) {
      response.cookie(
          cookies
              .of(
                  name + (at / PER_COOKIE),
                  url.substring(at, Math.min(url.length(), at + PER_COOKIE)))
              .maxAge(Trip.LIFETIME));
    }
    return response;
  }

  /** The visit as if its form had carried the return URL. */
  Visit restore(Visit visit, String bookmark) {
    String url =
        cookies.read(visit.request(), PREFIX + bookmark + 0).orElse("")
            + cookies.read(visit.request(), PREFIX + bookmark + 1).orElse("");
    return visit.withForm(visit.form().with(ReturnUrl.PARAMETER, url));
  }

  /** Of the characters that a cookie cannot hold, a checked return URL has only these two. */
  private String returnUrl(Visit visit) {
    return ReturnUrl.of(visit, site)
        .ifAccepted()
        .map(path -> path.replace(";", "%3B").replace(",", "%2C"))
        .filter(path -> path.length() <= 2 * PER_COOKIE)
        .orElse("");
  }
}
