package dev.keyward.adapter.web.outside;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.outside.LinkOutsideLogin;
import dev.keyward.application.waysin.RemoveWayIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Lists, links and unlinks a user's outside logins. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LinkedLoginsController {
  private final LinkedLoginsPage page;
  private final LinkOutsideLogin link;
  private final RemoveWayIn remove;
  private final IdentityCheck identityCheck;
  private final Replies replies;

  LinkedLoginsController(
      LinkedLoginsPage page,
      LinkOutsideLogin link,
      RemoveWayIn remove,
      IdentityCheck identityCheck,
      Replies replies) {
    this.page = page;
    this.link = link;
    this.remove = remove;
    this.identityCheck = identityCheck;
    this.replies = replies;
  }

  @Get(Routes.OUTSIDE_LOGINS)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page.of(visit));
  }

  @Post(Routes.OUTSIDE_LOGINS + "/Link")
  HttpResponse<?> link(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            link.start(visit.user(), visit.form().get("provider"), visit.browser())
                .either(
                    address -> replies.redirect(address.toASCIIString()),
                    refusal -> replies.page(visit, page.of(visit).refusing(refusal))));
  }

  @Post(Routes.OUTSIDE_LOGINS + "/Unlink")
  HttpResponse<?> unlink(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            replies.redirectOr(
                visit,
                remove.outsideLogin(visit.user(), visit.form().get("login"), visit.browser()),
                Routes.OUTSIDE_LOGINS,
                Notice.OUTSIDE_LOGIN_UNLINKED,
                () -> page.of(visit)));
  }
}
