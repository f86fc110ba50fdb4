package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.admin.FirstSteps;
import dev.keyward.application.admin.Reports;
import dev.keyward.domain.admin.Adoption;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;

/** The front page. */
@AdminRoutes
final class OverviewController {
  private final Reports reports;
  private final FirstSteps firstSteps;
  private final StuckMailView stuckMail;
  private final Site site;
  private final Replies replies;

  OverviewController(
      Reports reports, FirstSteps firstSteps, StuckMailView stuckMail, Site site, Replies replies) {
    this.reports = reports;
    this.firstSteps = firstSteps;
    this.stuckMail = stuckMail;
    this.site = site;
    this.replies = replies;
  }

  @Get("/Admin")
  HttpResponse<?> overview(Visit visit) {
    Reports.Overview overview = reports.overview();
    Adoption adoption = overview.adoption();
    return replies.page(
        visit,
        stuckMail
            .addTo(AdminActions.page("overview", "overview"))
            .with("needsWayIn", firstSteps.needsSecondWayIn(visit.user().account()))
            .with("needsMail", site.mail() != Site.MailMode.ON)
            .with("needsApp", firstSteps.needsFirstApp())
            .with("countedAt", Moment.of(overview.countedAt()))
            .with("users", adoption.users())
            .with("withPasskey", adoption.withPasskey())
            .with("withoutPassword", adoption.withoutPassword())
            .with("percent", 100 * adoption.withPasskey() / Math.max(adoption.users(), 1))
            .with("chart", SignInChart.of(overview)));
  }
}
