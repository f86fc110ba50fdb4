package dev.keyward.adapter.web.outside;

import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.LoginChoices;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.outside.LinkOutsideLogin;
import dev.keyward.application.outside.Trips;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** A user's outside logins. */
@Singleton
public final class LinkedLoginsPage {
  private final WaysInLookup waysIn;
  private final LinkOutsideLogin link;
  private final LoginChoices choices;
  private final Replies replies;

  LinkedLoginsPage(
      WaysInLookup waysIn, LinkOutsideLogin link, LoginChoices choices, Replies replies) {
    this.waysIn = waysIn;
    this.link = link;
    this.choices = choices;
    this.replies = replies;
  }

  public static List<Map<String, Object>> rows(WaysIn ways) {
    return ways.outsideLogins().stream()
        .map(
            linked ->
                Map.<String, Object>of(
                    "id",
                    linked.id(),
                    "label",
                    linked.label(),
                    "hint",
                    linked.login().hint(),
                    "works",
                    linked.works(),
                    "added",
                    Moment.of(linked.login().linkedAt())))
        .toList();
  }

  Page of(Visit visit) {
    return Page.of("outside/manage")
        .with("section", "outside")
        .with("logins", rows(waysIn.of(visit.user().account())))
        .with("providers", choices.now().providers());
  }

  MutableHttpResponse<?> after(Visit visit, Outcome<Trips.Returned> returned) {
    return replies.redirectOr(
        visit,
        returned.then(back -> link.finish(visit.user(), back, visit.browser())),
        Routes.OUTSIDE_LOGINS,
        Notice.OUTSIDE_LOGIN_LINKED,
        () -> of(visit));
  }
}
