package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.audit.EventViews;
import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.admin.Reports;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Slice;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The front page, and the audit log. */
@AdminRoutes
final class OverviewController {
  private static final String AUDIT = "/Admin/Audit";

  private final Reports reports;
  private final StuckMailView stuckMail;
  private final UserDirectory users;
  private final EventViews events;
  private final Messages messages;
  private final Replies replies;

  OverviewController(
      Reports reports,
      StuckMailView stuckMail,
      UserDirectory users,
      EventViews events,
      Messages messages,
      Replies replies) {
    this.reports = reports;
    this.stuckMail = stuckMail;
    this.users = users;
    this.events = events;
    this.messages = messages;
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
            .with("countedAt", Moment.of(overview.countedAt()))
            .with("users", adoption.users())
            .with("withPasskey", adoption.withPasskey())
            .with("withoutPassword", adoption.withoutPassword())
            .with("percent", 100 * adoption.withPasskey() / Math.max(adoption.users(), 1))
            .with("chart", SignInChart.of(overview)));
  }

  @Get(AUDIT)
  HttpResponse<?> audit(Visit visit) {
    String user = visit.query().get("user").strip();
    String kind = visit.query().get("kind");
    Page page =
        AdminActions.page("audit", "audit")
            .with("user", user)
            .with("kind", kind)
            .with("events", List.of())
            .with("kinds", kinds());
    // An id is taken as it is, so that a deleted user's events can be found.
    Outcome<Optional<AccountId>> account =
        user.isEmpty() || AccountId.parse(user).isPresent()
            ? Outcome.accepted(AccountId.parse(user))
            : users.find(user).map(found -> Optional.of(found.id()));
    return replies.page(
        visit,
        account.either(
            id -> {
              AuditFilter filter =
                  new AuditFilter(
                      id,
                      Arrays.stream(EventKind.values())
                          .filter(known -> known.name().equals(kind))
                          .findFirst());
              Slice<Reports.Entry> found = reports.audit(filter, Inputs.page(visit.query()));
              return page.with("events", found.items().stream().map(this::view).toList())
                  .paging(
                      Routes.withQuery(Routes.withQuery(AUDIT, "user", user), "kind", kind), found);
            },
            page::refusing));
  }

  private Map<String, Object> view(Reports.Entry entry) {
    Map<String, Object> view = new HashMap<>(events.of(entry.event()));
    entry
        .account()
        .ifPresent(
            account ->
                view.putAll(
                    Map.of(
                        "userEmail", account.email().text(), "userId", account.id().toString())));
    return view;
  }

  private List<Map<String, String>> kinds() {
    return Arrays.stream(EventKind.values())
        .map(
            kind ->
                Map.of(
                    "value", kind.name(), "label", messages.text(Messages.key("audit.kind", kind))))
        .sorted(Comparator.comparing(option -> option.getOrDefault("label", "")))
        .toList();
  }
}
