package dev.keyward.adapter.web.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.ratelimit.CallsProvider;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.LoginPage;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.outside.Trips;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.Trip;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The way to an outside provider for a login, and every way back from one. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class TripController {
  private static final String CALLBACK = Routes.OUTSIDE_CALLBACK + "{provider}";

  private final Trips trips;
  private final Bookmarks bookmarks;
  private final OutsideArrival arrival;
  private final LinkedLoginsPage linked;
  private final LoginPage login;
  private final Replies replies;

  TripController(
      Trips trips,
      Bookmarks bookmarks,
      OutsideArrival arrival,
      LinkedLoginsPage linked,
      LoginPage login,
      Replies replies) {
    this.trips = trips;
    this.bookmarks = bookmarks;
    this.arrival = arrival;
    this.linked = linked;
    this.login = login;
    this.replies = replies;
  }

  @Post("/Account/PerformExternalLogin")
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> leave(Visit visit) {
    return begin(visit)
        .either(
            address -> bookmarks.keep(visit, replies.redirect(address.toASCIIString())),
            refusal -> replies.page(visit, login.refusing(visit, refusal)));
  }

  /** A GET must change nothing, so the browser posts the answer on. */
  @Get(CALLBACK)
  HttpResponse<?> comeBack(Visit visit, @PathVariable String provider) {
    Map<String, String> answer = new TreeMap<>();
    Stream.of("state", "code", "error", "iss")
        .filter(visit.query()::has)
        .forEach(name -> answer.put(name, visit.query().get(name)));
    return replies.page(
        visit,
        Page.of("outside/returning")
            .with("action", Routes.OUTSIDE_CALLBACK + URLEncoder.encode(provider, UTF_8))
            .with("fields", answer));
  }

  @Post(CALLBACK)
  @ExecuteOn(TaskExecutors.BLOCKING)
  @CallsProvider
  HttpResponse<?> arrive(Visit visit, @PathVariable String provider) {
    return trips
        .open(provider, visit.form().get("state"), visit.browser())
        .either(
            trip -> arrive(visit, trip),
            refusal -> replies.page(visit, login.refusing(visit, refusal)));
  }

  private MutableHttpResponse<?> arrive(Visit asked, Trip trip) {
    Form form = asked.form();
    Outcome<Trips.Returned> returned =
        trips.finish(
            trip, new Trips.Answer(form.get("code"), form.get("error"), form.filled("iss")));
    if (trip.purpose() == Trip.Purpose.LINK && asked.signedIn().isPresent()) {
      return linked.after(asked, returned);
    }
    Visit visit = bookmarks.restore(asked, trip.bookmark());
    // As after the browser's back button: a login has succeeded since this one began.
    if (returned.ifRefused().isPresent()
        && visit
            .signedIn()
            .filter(user -> user.session().startedAt().isAfter(trip.startedAt()))
            .isPresent()) {
      return arrival.onward(visit);
    }
    return returned
        .then(back -> arrival.welcome(visit, back))
        .either(reply -> reply, refusal -> replies.page(visit, login.refusing(visit, refusal)));
  }

  /**
   * The provider is to ask anew if an app demands that, or the visitor wants to be someone else.
   */
  private Outcome<URI> begin(Visit visit) {
    String provider = visit.form().get("provider");
    if (visit.signedIn().isPresent() && visit.form().isOn("confirming")) {
      return trips.onBehalfOf(
          visit.user(),
          Trip.Purpose.CONFIRM_IDENTITY,
          provider,
          bookmarks.nameFor(visit),
          visit.browser());
    }
    boolean fresh =
        visit.signedIn().isPresent()
            || Form.parse(visit.parameter(ReturnUrl.PARAMETER).replaceFirst("[^?]*\\??", ""))
                .flatMap(query -> query.filled(Routes.SIGNED_IN_SINCE))
                .isPresent();
    return trips.toSignIn(
        provider, LoginPage.stay(visit), fresh, bookmarks.nameFor(visit), visit.browser());
  }
}
