package dev.keyward.adapter.web.recovery;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.ratelimit.SendsMail;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.recovery.StartRecovery;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** "Lost your passkey or password?" */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class StartRecoveryController {
  static final String BY_MAIL = "/Account/Recover";
  private static final String BY_CODE = "/Account/Recover/Code";

  private final StartRecovery start;
  private final Replies replies;

  StartRecoveryController(StartRecovery start, Replies replies) {
    this.start = start;
    this.replies = replies;
  }

  @Get(BY_MAIL)
  HttpResponse<?> askForAddress(Visit visit) {
    return replies.page(visit, page("recovery/by-mail", visit));
  }

  @Post(BY_MAIL)
  @ExecuteOn(TaskExecutors.BLOCKING)
  @SendsMail
  HttpResponse<?> byMail(Visit visit) {
    return replies.redirectOr(
        visit,
        start.byMail(Inputs.email(visit.form())),
        BY_MAIL,
        Notice.RECOVERY_SENT,
        () -> page("recovery/by-mail", visit));
  }

  @Get(BY_CODE)
  HttpResponse<?> askForCode(Visit visit) {
    return replies.page(visit, page("recovery/by-code", visit));
  }

  @Post(BY_CODE)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> byCode(Visit visit) {
    return start
        .byCode(Inputs.email(visit.form()), Inputs.code(visit.form()), visit.browser())
        .either(
            link -> replies.redirect(Routes.withCode(Routes.FINISH_RECOVERY, link.text())),
            refusal -> replies.page(visit, page("recovery/by-code", visit).refusing(refusal)));
  }

  private static Page page(String view, Visit visit) {
    return Page.of(view).with("email", Inputs.email(visit.form()));
  }
}
