package dev.keyward.adapter.web.ratelimit;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.common.Time;
import dev.keyward.domain.common.Refusal;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.netty.util.NetUtil;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Counts each posted form's {@link Charge}s against the network that it came from. */
@ServerFilter(value = ServerFilter.MATCH_ALL_PATTERN, methods = HttpMethod.POST)
@Order(NetworkLimits.AFTER_THE_FORM_IS_READ)
final class NetworkLimits {
  static final int AFTER_THE_FORM_IS_READ = 1;

  private static final String COUNTED = NetworkLimits.class.getName();

  private record Counted(Visit visit, Map<Charge, NetworkCounters.Key> keys) {}

  private final NetworkCounters counters = new NetworkCounters();
  private final Replies replies;
  private final Time time;

  NetworkLimits(Replies replies, Time time) {
    this.replies = replies;
    this.time = time;
  }

  @RequestFilter
  Optional<HttpResponse<?>> count(HttpRequest<?> request) {
    return Visit.of(request).flatMap(this::countAllOrNone);
  }

  /**
   * Counting first stops a burst; giving back afterwards lets a whole office log in from one
   * address.
   */
  @ResponseFilter
  void settle(HttpRequest<?> request, HttpResponse<?> response) {
    request
        .getAttribute(COUNTED, Counted.class)
        .ifPresent(counted -> giveBack(counted, response.code()));
  }

  private Optional<HttpResponse<?>> countAllOrNone(Visit visit) {
    Map<Charge, NetworkCounters.Key> keys = new HashMap<>();
    for (Charge charge : Charge.allFor(visit)) {
      NetworkCounters.Key key =
          NetworkCounters.Key.of(
              charge.limit(),
              NetUtil.createByteArrayFromIpAddressString(visit.browser().device().address()),
              time.now());
      if (!counters.tryCount(key)) {
        keys.values().forEach(counters::giveBack);
        return Optional.of(
            replies.problem(visit, HttpStatus.TOO_MANY_REQUESTS, new Refusal(charge.limit())));
      }
      keys.put(charge, key);
    }
    visit.request().setAttribute(COUNTED, new Counted(visit, keys));
    return Optional.empty();
  }

  private void giveBack(Counted counted, int status) {
    boolean signedIn = counted.visit().signedIn().isPresent();
    counted
        .keys()
        .forEach(
            (charge, key) -> {
              if (!charge.stands().after(status, signedIn)) {
                counters.giveBack(key);
              }
            });
  }
}
