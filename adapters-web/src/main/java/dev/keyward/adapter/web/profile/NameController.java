package dev.keyward.adapter.web.profile;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.profile.OwnName;
import dev.keyward.domain.identity.Names;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Shows a user their names, and lets them choose what they are called. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class NameController {
  private static final String PROFILE = "/Account/Manage/Profile";
  private static final String NAME = "Input.Name";

  private final OwnName ownName;
  private final Replies replies;

  NameController(OwnName ownName, Replies replies) {
    this.ownName = ownName;
    this.replies = replies;
  }

  @Get(PROFILE)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(PROFILE)
  HttpResponse<?> change(Visit visit) {
    return replies.redirectOr(
        visit,
        ownName.change(visit.user(), visit.form().get(NAME), visit.browser()),
        PROFILE,
        Notice.DONE,
        () -> page(visit));
  }

  private Page page(Visit visit) {
    Names names = ownName.of(visit.user());
    return Page.of("profile/name")
        .with("section", "profile")
        .with("unprovenAddress", visit.user().account().hasUnprovenAddress())
        .with("userName", names.userName().text())
        .with("name", visit.form().has(NAME) ? visit.form().get(NAME) : names.displayName().text());
  }
}
