package dev.keyward.adapter.web.ratelimit;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Form;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.page.Routes;
import dev.keyward.adapter.web.page.Visit;
import dev.keyward.application.common.Time;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.ratelimit.Limit;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.netty.util.NetUtil;
import java.util.List;
import java.util.Optional;

/** Limits forms by what they hold, so that a new route is covered without asking. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, methods = HttpMethod.POST)
@Order(NetworkLimits.AFTER_THE_FORM_IS_READ)
final class NetworkLimits {
  static final int AFTER_THE_FORM_IS_READ = 1;

  private static final String COUNTED = NetworkLimits.class.getName();
  private static final List<String> GUESSABLE =
      List.of("Input.Password", "Input.CurrentPassword", "Input.Code");

  private final NetworkCounters counters = new NetworkCounters();
  private final Replies replies;
  private final Time time;

  NetworkLimits(Replies replies, Time time) {
    this.replies = replies;
    this.time = time;
  }

  @RequestFilter
  Optional<HttpResponse<?>> count(HttpRequest<?> request) {
    return Visit.of(request)
        .flatMap(visit -> limitFor(visit).flatMap(limit -> count(visit, limit)));
  }

  /**
   * Counting first stops a burst; giving back afterwards lets a whole office log in from one
   * address.
   */
  @ResponseFilter
  void settle(HttpRequest<?> request, HttpResponse<?> response) {
    request
        .getAttribute(COUNTED, NetworkCounters.Key.class)
        .filter(key -> !counts(key.limit(), response.code()))
        .ifPresent(counters::giveBack);
  }

  /** Mail counts when it is sent, a guess when it is refused, and neither on a fault of ours. */
  private static boolean counts(Limit limit, int status) {
    return limit == Limit.NETWORK_MAILS ? status < 400 : status >= 400 && status < 500;
  }

  private Optional<HttpResponse<?>> count(Visit visit, Limit limit) {
    NetworkCounters.Key key =
        NetworkCounters.Key.of(
            limit,
            NetUtil.createByteArrayFromIpAddressString(visit.browser().device().address()),
            time.now());
    if (!counters.tryCount(key)) {
      return Optional.of(replies.problem(visit, HttpStatus.TOO_MANY_REQUESTS, new Refusal(limit)));
    }
    visit.request().setAttribute(COUNTED, key);
    return Optional.empty();
  }

  private static Optional<Limit> limitFor(Visit visit) {
    Form form = visit.form();
    if (visit.isRouteMarked(SendsMail.class)) {
      return Optional.of(Limit.NETWORK_MAILS);
    }
    // A password manager may fill the login form in, but beside a passkey its password is not read.
    boolean passkeyLogin =
        CeremonyForm.wasUsed(form) && visit.request().getPath().equals(Routes.LOGIN);
    if (!passkeyLogin && GUESSABLE.stream().anyMatch(field -> !form.get(field).isEmpty())) {
      return Optional.of(Limit.NETWORK_GUESSES);
    }
    return CeremonyForm.wasUsed(form) ? Optional.of(Limit.NETWORK_CEREMONIES) : Optional.empty();
  }
}
