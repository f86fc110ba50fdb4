package dev.keyward.adapter.web.health;

import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.RefusalLog;
import dev.keyward.adapter.web.request.Visit;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.time.Duration;
import java.util.Optional;

/** Times each request, and counts ceremonies and refusals. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
@Requires(beans = MetricsToken.class)
final class MetricsFilter {
  private static final String BEGAN = MetricsFilter.class.getName();

  private final Metrics metrics;

  MetricsFilter(Metrics metrics) {
    this.metrics = metrics;
  }

  @RequestFilter
  void begin(HttpRequest<?> request) {
    request.setAttribute(BEGAN, System.nanoTime());
  }

  @ResponseFilter
  void end(HttpRequest<?> request, HttpResponse<?> response) {
    String route = BasicHttpAttributes.getUriTemplate(request).orElse("other");
    request
        .getAttribute(BEGAN, Long.class)
        .ifPresent(
            began ->
                metrics.request(
                    route, response.code(), Duration.ofNanos(System.nanoTime() - began)));
    Optional<String> reason = RefusalLog.reasonOf(request);
    reason.ifPresent(metrics::refusal);
    if (Visit.of(request).filter(visit -> Inputs.hasCeremony(visit.form())).isPresent()) {
      String outcome =
          response.code() < 400 ? "accepted" : reason.isPresent() ? "refused" : "failed";
      metrics.ceremony(route, outcome, reason.orElse(""));
    }
  }
}
