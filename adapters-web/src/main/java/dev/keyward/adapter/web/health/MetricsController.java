package dev.keyward.adapter.web.health;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.request.PageRoutes;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Serves the metrics to whoever has the token. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@Requires(beans = MetricsToken.class)
final class MetricsController {
  private final Metrics metrics;
  private final MetricsToken token;

  MetricsController(Metrics metrics, MetricsToken token) {
    this.metrics = metrics;
    this.token = token;
  }

  @Get("/metrics")
  HttpResponse<?> scrape(HttpRequest<?> request) {
    return token.isIn(request)
        ? HttpResponse.ok(metrics.scrape().getBytes(UTF_8))
            .contentType("text/plain;version=0.0.4;charset=utf-8")
        : HttpResponse.unauthorized().header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
  }
}
