package dev.keyward.adapter.web.health;

import dev.keyward.application.health.Outage;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.exceptions.HttpStatusException;
import java.util.List;

/** Answers 503 during an outage, except where no database is needed to tell of it. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
final class OutageFilter {
  private static final List<String> SPARED = List.of("/assets/", "/health", "/metrics");

  private final Outage outage;

  OutageFilter(Outage outage) {
    this.outage = outage;
  }

  @RequestFilter
  void turnAway(HttpRequest<?> request) {
    if (outage.isOngoing() && SPARED.stream().noneMatch(request.getPath()::startsWith)) {
      throw new HttpStatusException(HttpStatus.SERVICE_UNAVAILABLE, "The database does not answer");
    }
  }
}
