package dev.keyward.adapter.web.oidc;

import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.oidc.OwnApps;
import dev.keyward.domain.client.ClientId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Map;

/** The apps that a user has signed in to. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AppsController {
  private static final String APPS = "/Account/Manage/Apps";

  private final OwnApps apps;
  private final Replies replies;

  AppsController(OwnApps apps, Replies replies) {
    this.apps = apps;
    this.replies = replies;
  }

  @Get(APPS)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post("/Account/Manage/RevokeApp")
  HttpResponse<?> revoke(Visit visit) {
    return replies.redirectOr(
        visit,
        apps.revoke(visit.user(), new ClientId(visit.form().get("app")), visit.browser()),
        APPS,
        Notice.APP_REVOKED,
        () -> page(visit));
  }

  private Page page(Visit visit) {
    return Page.of("oidc/apps")
        .with("section", "apps")
        .with(
            "apps",
            apps.list(visit.user().id()).stream()
                .map(
                    app ->
                        Map.of(
                            "id",
                            app.client().id().text(),
                            "name",
                            app.client().name(),
                            "lastUsed",
                            Moment.of(app.lastUsedAt())))
                .toList());
  }
}
