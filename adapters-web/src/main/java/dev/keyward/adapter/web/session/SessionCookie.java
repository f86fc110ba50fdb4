package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.LogOut;
import dev.keyward.domain.session.Stay;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.session.http.HttpSessionIdResolver;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/** Carries the session's token between the browser and Micronaut's session filter. */
@Singleton
public final class SessionCookie implements HttpSessionIdResolver {
  private static final String NAME = "session";

  private final SiteCookies cookies;
  private final LogOut logOut;
  private final BrowserMarks marks;

  SessionCookie(SiteCookies cookies, LogOut logOut, BrowserMarks marks) {
    this.marks = marks;
    this.cookies = cookies;
    this.logOut = logOut;
  }

  @Override
  public List<String> resolveIds(HttpRequest<?> request) {
    return cookies.read(request, NAME).stream().toList();
  }

  /**
   * The new session replaces the one that the browser came with, so an id never outlives a login.
   * The reply is built with the new one in force.
   */
  public MutableHttpResponse<?> begin(
      Visit visit, Admission admission, Supplier<MutableHttpResponse<?>> reply) {
    BridgedSession.of(visit.request())
        .ifPresent(former -> logOut.inFavourOf(admission.user().session(), former.stored()));
    visit
        .request()
        .setAttribute(
            SecurityFilter.AUTHENTICATION,
            BridgedSession.authentication(admission.user(), List.of()));
    Cookie cookie = cookies.of(NAME, admission.token().text());
    Stay stay = admission.user().session().stay();
    return reply
        .get()
        .cookie(stay == Stay.REMEMBERED ? cookie.maxAge(stay.absoluteLimit()) : cookie)
        .cookie(marks.including(visit, admission.user()));
  }

  public MutableHttpResponse<?> end(Visit visit, Supplier<MutableHttpResponse<?>> reply) {
    BridgedSession.of(visit.request()).map(BridgedSession::stored).ifPresent(logOut::of);
    visit.request().getAttributes().remove(SecurityFilter.AUTHENTICATION);
    return reply.get().cookie(cookies.removal(NAME));
  }
}
