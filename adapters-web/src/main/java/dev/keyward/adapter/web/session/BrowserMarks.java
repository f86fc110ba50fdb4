package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.page.Devices;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.application.session.KnownBrowsers;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Bytes;
import io.micronaut.http.cookie.Cookie;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cookie in which a browser keeps the marks of the accounts that have used it. */
@Singleton
public final class BrowserMarks {
  private static final String NAME = "known";
  private static final int MOST = 20;
  private static final Duration LIFETIME = Duration.ofDays(400);

  private final SiteCookies cookies;
  private final KnownBrowsers known;

  BrowserMarks(SiteCookies cookies, KnownBrowsers known) {
    this.cookies = cookies;
    this.known = known;
  }

  public void noticeIfNew(Visit visit, SignedIn user) {

    known.noticeIfNew(
        user,
        visit.browser(),
        presented(visit).toList(),
        () -> Devices.label(visit.browser().device()));
  }

  Cookie including(Visit visit, SignedIn user) {
    String marks =
        Stream.concat(Stream.of(known.markFor(user.id(), visit.browser())), presented(visit))
            .distinct()
            .limit(MOST)
            .map(Bytes::toBase64Url)
            .collect(Collectors.joining("."));
    return cookies.of(NAME, marks).maxAge(LIFETIME);
  }

  private Stream<Bytes> presented(Visit visit) {
    return cookies.read(visit.request(), NAME).stream()
        .flatMap(text -> Stream.of(text.split("\\.", -1)))
        .flatMap(mark -> Bytes.fromBase64Url(mark).stream());
  }
}
