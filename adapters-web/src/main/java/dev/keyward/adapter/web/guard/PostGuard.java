package dev.keyward.adapter.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.CalledByApps;
import dev.keyward.adapter.web.request.Csrf;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.RequestRefusal;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.request.Visits;
import dev.keyward.domain.common.Refusal;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.body.CloseableAvailableByteBody;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Reads the form of every POST and lets it pass only if it comes from one of our pages. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(PostGuard.BEFORE_SESSION_LOOKUP)
final class PostGuard {
  static final int BEFORE_SESSION_LOOKUP = 0;

  private final Visits visits;
  private final Csrf csrf;
  private final Replies replies;

  PostGuard(Visits visits, Csrf csrf, Replies replies) {
    this.visits = visits;
    this.csrf = csrf;
    this.replies = replies;
  }

  @RequestFilter
  CompletableFuture<Optional<HttpResponse<?>>> guard(HttpRequest<?> request) {
    if (request.getMethod() != HttpMethod.POST) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    return ((ServerHttpRequest<?>) request)
        .byteBody()
        .buffer()
        .thenApply(body -> check(visits.of(request), text(body)));
  }

  private Optional<HttpResponse<?>> check(Visit visit, String body) {
    Optional<Form> form = Form.parse(body);
    if (form.isEmpty()) {
      return Optional.of(
          replies.problem(
              visit, HttpStatus.BAD_REQUEST, new Refusal(RequestRefusal.FORM_MALFORMED)));
    }
    Visit posted = visits.keep(visit.withForm(Inputs.withOneProof(form.get())));
    if (visit.isRouteMarked(CalledByApps.class)) {
      return Optional.empty();
    }
    return csrf.check(posted).map(refusal -> replies.problem(visit, HttpStatus.FORBIDDEN, refusal));
  }

  private static String text(CloseableAvailableByteBody body) {
    try (body) {
      return body.toString(UTF_8);
    }
  }
}
