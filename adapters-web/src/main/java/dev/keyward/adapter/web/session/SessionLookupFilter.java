package dev.keyward.adapter.web.session;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.ConditionalFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.session.Session;
import io.micronaut.session.SessionStore;
import io.micronaut.session.http.HttpSessionFilter;
import io.micronaut.session.http.HttpSessionIdEncoder;
import io.micronaut.session.http.HttpSessionIdResolver;
import java.util.List;
import org.reactivestreams.Publisher;

/** Micronaut's session filter, for just those requests that have a session worth looking up. */
@Filter(Filter.MATCH_ALL_PATTERN)
@Replaces(HttpSessionFilter.class)
final class SessionLookupFilter extends HttpSessionFilter implements ConditionalFilter {
  /** These answer alike with and without a session. */
  private static final List<String> INDIFFERENT =
      List.of(
          "/assets/",
          "/health",
          "/metrics",
          "/auth/verify",
          "/.well-known/",
          "/Account/PasskeyRequestOptions");

  private final SessionCookie cookie;

  SessionLookupFilter(SessionStore<Session> store, SessionCookie cookie) {
    super(store, new HttpSessionIdResolver[] {cookie}, new HttpSessionIdEncoder[0]);
    this.cookie = cookie;
  }

  @Override
  public boolean isEnabled(HttpRequest<?> request) {
    return !cookie.resolveIds(request).isEmpty()
        && INDIFFERENT.stream().noneMatch(request.getPath()::startsWith);
  }

  /** Micronaut does not ask {@link #isEnabled} about a request with an Origin header. */
  @Override
  public Publisher<MutableHttpResponse<?>> doFilter(
      HttpRequest<?> request, ServerFilterChain chain) {
    return isEnabled(request) ? super.doFilter(request, chain) : chain.proceed(request);
  }
}
