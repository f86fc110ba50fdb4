package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.request.Visits;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;

/**
 * Answers Envoy's ext_authz, which repeats the request below a prefix. It is a filter, since no
 * route takes every method, and runs before the one that reads each POST as a form of ours.
 */
@ServerFilter(EnvoyChecks.PREFIX + "/**")
@Order(EnvoyChecks.BEFORE_POST_GUARD)
final class EnvoyChecks {
  static final String PREFIX = VerifyController.PATH + "/envoy";
  static final int BEFORE_POST_GUARD = -1;

  private final Answers answers;
  private final Visits visits;

  EnvoyChecks(Answers answers, Visits visits) {
    this.answers = answers;
    this.visits = visits;
  }

  @RequestFilter
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> check(HttpRequest<?> request) {
    Visit visit = visits.of(request);
    String asked = request.getUri().toString();
    boolean options = request.getMethodName().equals("OPTIONS");
    return answers.to(
        visit,
        new AskedAddress(request.getHeaders())
            .repeated(asked.startsWith(PREFIX) ? asked.substring(PREFIX.length()) : "")
            .map(url -> new Question(visit, url, options, HttpStatus.FOUND)));
  }
}
