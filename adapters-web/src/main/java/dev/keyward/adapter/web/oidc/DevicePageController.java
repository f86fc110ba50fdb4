package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.device.DeviceApproval;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Where a person types a device's code, and decides on it. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class DevicePageController {
  static final String CODE = "user_code";

  private final DeviceApproval approval;
  private final Replies replies;

  DevicePageController(DeviceApproval approval, Replies replies) {
    this.approval = approval;
    this.replies = replies;
  }

  /** A link only fills the code in, so that no other site can use up someone's guesses. */
  @Get(Endpoints.DEVICE_PAGE)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, form(visit.query().get(CODE)));
  }

  @Post(Endpoints.DEVICE_PAGE)
  HttpResponse<?> ask(Visit visit) {
    return reply(
        visit,
        approval
            .lookUp(visit.user(), Inputs.code(visit.form()))
            .map(
                asked ->
                    Page.of("oidc/device-ask")
                        .with("app", asked.app().client().name())
                        .with("code", asked.request().userCode().text())
                        .with("deviceAddress", asked.request().address())
                        .with("ownAddress", visit.browser().device().address())));
  }

  @Post(Endpoints.DEVICE_PAGE + "/approve")
  HttpResponse<?> approve(Visit visit) {
    return reply(
        visit,
        approval
            .approve(visit.user(), Inputs.code(visit.form()), visit.browser())
            .map(done -> decided("approved")));
  }

  @Post(Endpoints.DEVICE_PAGE + "/deny")
  HttpResponse<?> deny(Visit visit) {
    return reply(
        visit,
        approval.deny(visit.user(), Inputs.code(visit.form())).map(done -> decided("denied")));
  }

  private HttpResponse<?> reply(Visit visit, Outcome<Page> next) {
    return replies.page(
        visit,
        next.either(page -> page, refusal -> form(Inputs.code(visit.form())).refusing(refusal)));
  }

  private static Page form(String code) {
    return Page.of("oidc/device").with("code", code);
  }

  private static Page decided(String how) {
    return Page.of("oidc/device-decided").with("decision", how);
  }
}
