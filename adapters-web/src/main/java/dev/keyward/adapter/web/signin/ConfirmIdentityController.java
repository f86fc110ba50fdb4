package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.signin.ConfirmIdentity;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/**
 * The identity check as a page of its own, for ceremonies, which begin before their form is posted.
 */
@PageRoutes
@OpenToEnrol
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ConfirmIdentityController {
  private final IdentityCheck identityCheck;
  private final ConfirmIdentity confirmIdentity;
  private final Arrival arrival;
  private final OptionsReplies options;
  private final Replies replies;

  ConfirmIdentityController(
      IdentityCheck identityCheck,
      ConfirmIdentity confirmIdentity,
      Arrival arrival,
      OptionsReplies options,
      Replies replies) {
    this.identityCheck = identityCheck;
    this.confirmIdentity = confirmIdentity;
    this.arrival = arrival;
    this.options = options;
    this.replies = replies;
  }

  @Get(Routes.CONFIRM_IDENTITY)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, identityCheck.ask(visit, visit.query()));
  }

  @Post(Routes.CONFIRM_IDENTITY)
  HttpResponse<?> confirm(Visit visit) {
    return identityCheck.before(visit, arrival::onward);
  }

  @Post(Routes.CONFIRM_IDENTITY + "/Options")
  HttpResponse<?> options(Visit visit) {
    return options.request(visit, confirmIdentity.askForPasskey(visit.user(), visit.browser()));
  }
}
