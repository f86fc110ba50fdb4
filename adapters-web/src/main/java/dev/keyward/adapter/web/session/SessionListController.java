package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.session.OwnSessions;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Where a user is signed in. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SessionListController {
  private static final String SESSIONS = "/Account/Manage/Sessions";

  private final OwnSessions sessions;
  private final SessionViews views;
  private final Replies replies;

  SessionListController(OwnSessions sessions, SessionViews views, Replies replies) {
    this.sessions = sessions;
    this.views = views;
    this.replies = replies;
  }

  @Get(SESSIONS)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post("/Account/Manage/EndSession")
  HttpResponse<?> endOne(Visit visit) {
    return replies.redirectOr(
        visit,
        sessions.end(visit.user(), SessionViews.idIn(visit.form()), visit.browser()),
        SESSIONS,
        Notice.SESSIONS_ENDED,
        () -> page(visit));
  }

  @Post("/Account/Manage/EndOtherSessions")
  HttpResponse<?> endOthers(Visit visit) {
    return replies.redirectOr(
        visit,
        sessions.endOthers(visit.user(), visit.browser()),
        SESSIONS,
        Notice.SESSIONS_ENDED,
        () -> page(visit));
  }

  private Page page(Visit visit) {
    return Page.of("session/list")
        .with("section", "sessions")
        .with("sessions", views.of(sessions.list(visit.user().id()), visit));
  }
}
