package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The route that a proxy asks before each request to a guarded host. Its query is the proxy's own.
 */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class VerifyController {
  static final String PATH = "/auth/verify";

  private final Answers answers;

  VerifyController(Answers answers) {
    this.answers = answers;
  }

  @Get(PATH)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> verify(Visit visit) {
    HttpStatus redirect =
        visit.query().has("redirect") ? HttpStatus.FOUND : HttpStatus.UNAUTHORIZED;
    return answers.to(
        visit,
        new AskedAddress(visit.request().getHeaders())
            .inHeaders()
            .then(url -> onPinnedHost(visit, url))
            .map(url -> new Question(visit, url, surelyOptions(visit), redirect)));
  }

  /** For a proxy that builds the address from a Host header by which it did not route. */
  private static Outcome<AppUrl> onPinnedHost(Visit visit, AppUrl url) {
    return visit.query().all("host").stream().allMatch(url.host()::equalsIgnoreCase)
        ? Outcome.accepted(url)
        : Outcome.refused(ForwardAuthRefusal.URLS_DISAGREE);
  }

  /** A proxy that does not set the method passes on whatever the client claims. */
  private static boolean surelyOptions(Visit visit) {
    return visit.query().get("trust-method").equals("true")
        && Stream.of("X-Forwarded-Method", "X-Original-Method")
            .flatMap(name -> visit.request().getHeaders().getAll(name).stream())
            .collect(Collectors.toSet())
            .equals(Set.of("OPTIONS"));
  }
}
