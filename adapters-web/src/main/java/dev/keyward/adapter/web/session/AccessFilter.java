package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.Visit;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.core.async.publisher.Publishers;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.ConditionalFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.config.SecurityConfiguration;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.security.rules.SecuredAnnotationRule;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.session.SessionAuthenticationFetcher;
import io.micronaut.web.router.RouteAttributes;
import java.util.Arrays;
import java.util.List;
import org.reactivestreams.Publisher;

/**
 * Micronaut's security filter, with sessions and {@code @Secured} as its only sources. It steps
 * aside only where it has nothing to decide: no session, and a route that is open to everyone.
 */
@Filter(Filter.MATCH_ALL_PATTERN)
@Replaces(SecurityFilter.class)
final class AccessFilter extends SecurityFilter implements ConditionalFilter {
  private static final String[] EVERYONE = {SecurityRule.IS_ANONYMOUS};

  private final SessionLookupFilter lookup;

  AccessFilter(
      SessionLookupFilter lookup,
      SecuredAnnotationRule rule,
      SessionAuthenticationFetcher fetcher,
      SecurityConfiguration configuration) {
    super(
        List.of(rule),
        List.of(
            request ->
                recognises(request) ? fetcher.fetchAuthentication(request) : Publishers.empty()),
        configuration);
    this.lookup = lookup;
  }

  @Override
  public boolean isEnabled(HttpRequest<?> request) {
    return lookup.isEnabled(request) || !isOpen(request);
  }

  private static boolean recognises(HttpRequest<?> request) {
    if (BridgedSession.of(request).filter(BridgedSession::mustEnrol).isEmpty()) {
      return true;
    }
    request.setAttribute(Visit.MUST_ENROL, true);
    return Visit.isRouteMarked(request, OpenToEnrol.class);
  }

  private static boolean isOpen(HttpRequest<?> request) {
    return RouteAttributes.getRouteInfo(request)
        .filter(
            route ->
                Arrays.equals(EVERYONE, route.getAnnotationMetadata().stringValues(Secured.class)))
        .isPresent();
  }

  /** As in {@link SessionLookupFilter#doFilter}. */
  @Override
  public Publisher<MutableHttpResponse<?>> doFilter(
      HttpRequest<?> request, ServerFilterChain chain) {
    return isEnabled(request) ? super.doFilter(request, chain) : chain.proceed(request);
  }
}
