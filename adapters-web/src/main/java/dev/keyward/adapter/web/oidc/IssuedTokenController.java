package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.server.cors.CrossOrigin;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The revocation and introspection endpoints. They read no cookie, so any origin may call them. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
@CrossOrigin(allowCredentials = false)
final class IssuedTokenController {
  private final BackChannel backChannel;
  private final IssuedTokens issued;
  private final Site site;

  IssuedTokenController(BackChannel backChannel, IssuedTokens issued, Site site) {
    this.backChannel = backChannel;
    this.issued = issued;
    this.site = site;
  }

  @Post(Endpoints.REVOKE)
  @CalledByApps
  HttpResponse<?> revoke(Visit visit) {
    return backChannel.serve(
        visit,
        (client, parameters) -> {
          issued.revoke(client, parameters.require("token"));
          return Outcome.accepted(new JsonAnswer(Map.of()));
        });
  }

  @Post(Endpoints.INTROSPECT)
  @CalledByApps
  HttpResponse<?> introspect(Visit visit) {
    return backChannel.serve(
        visit,
        (client, parameters) ->
            issued.introspect(client, parameters.require("token")).map(this::answer));
  }

  private JsonAnswer answer(Optional<Map<String, Object>> facts) {
    Map<String, Object> members = new LinkedHashMap<>(Map.of("active", facts.isPresent()));
    facts.ifPresent(
        known -> {
          members.putAll(known);
          members.put("iss", site.origin());
        });
    return new JsonAnswer(members);
  }
}
