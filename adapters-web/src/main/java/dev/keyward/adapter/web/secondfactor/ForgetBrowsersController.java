package dev.keyward.adapter.web.secondfactor;

import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Has every browser show the second factor again. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ForgetBrowsersController {
  private final RememberedBrowsers browsers;
  private final SecondFactorPage overview;

  ForgetBrowsersController(RememberedBrowsers browsers, SecondFactorPage overview) {
    this.browsers = browsers;
    this.overview = overview;
  }

  @Post(SecondFactorPage.PATH + "/ForgetBrowsers")
  HttpResponse<?> forget(Visit visit) {
    return overview.after(visit, browsers.forgetAll(visit.user(), visit.browser()));
  }
}
