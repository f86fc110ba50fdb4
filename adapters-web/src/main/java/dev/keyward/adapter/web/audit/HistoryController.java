package dev.keyward.adapter.web.audit;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.common.Slice;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** A user's sign-ins, refusals and changes. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class HistoryController {
  private static final String PATH = "/Account/Manage/History";

  private final AuditLog audit;
  private final EventViews views;
  private final Replies replies;

  HistoryController(AuditLog audit, EventViews views, Replies replies) {
    this.audit = audit;
    this.views = views;
    this.replies = replies;
  }

  @Get(PATH)
  HttpResponse<?> show(Visit visit) {
    Slice<AuditEvent> events = audit.history(visit.user().id(), Inputs.page(visit.query()));
    return replies.page(
        visit,
        Page.of("audit/history")
            .with("section", "history")
            .with("events", events.items().stream().map(views::of).toList())
            .paging(PATH, events));
  }
}
