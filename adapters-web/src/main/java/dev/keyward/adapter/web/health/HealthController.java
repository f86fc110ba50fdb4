package dev.keyward.adapter.web.health;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.application.health.Outage;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Map;

/** Tells a supervisor whether this node runs, and a load balancer whether it can serve. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class HealthController {
  private static final Map<String, String> UP = Map.of("status", "up");

  private final Outage outage;
  private final Replies replies;

  HealthController(Outage outage, Replies replies) {
    this.outage = outage;
    this.replies = replies;
  }

  @Get("/health/live")
  HttpResponse<?> live() {
    return outage.needsRestart() ? down("secret") : replies.json(UP);
  }

  @Get(uris = {"/health", "/health/ready"})
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> ready() {
    return outage.isReady() ? live() : down("database");
  }

  private HttpResponse<?> down(String cause) {
    return replies
        .json(Map.of("status", "down", "cause", cause))
        .status(HttpStatus.SERVICE_UNAVAILABLE);
  }
}
