package dev.keyward.adapter.web.forwardauth;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.forwardauth.HostGuard;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.forwardauth.AppUrl;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Asks before a logout that began at a guarded host, since any site can link there. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class LeaveController {
  private static final String PATH = "/auth/leave";

  private final HostGuard guard;
  private final Replies replies;

  LeaveController(HostGuard guard, Replies replies) {
    this.guard = guard;
    this.replies = replies;
  }

  static String address(AppUrl from) {
    return Routes.withQuery(PATH, "from", from.origin());
  }

  @Get(PATH)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> ask(Visit visit) {
    if (visit.signedIn().isEmpty()) {
      return replies.redirect(Routes.LOGIN, Notice.LOGGED_OUT);
    }
    return AppUrl.parse(visit.query().get("from"))
        .then(url -> guard.hostOf(url).map(host -> url))
        .either(
            url ->
                replies.page(
                    visit,
                    Page.of("forwardauth/leave")
                        .with("host", url.host())
                        .with("app", url.frontPage().text())
                        .with("again", EnterController.address(url.frontPage(), Bytes.EMPTY))),
            refusal -> replies.problem(visit, HttpStatus.FORBIDDEN, refusal));
  }
}
