package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.audit.Csv;
import dev.keyward.adapter.web.audit.EventViews;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.admin.AuditSearch;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.EventKind;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The audit log, as a page and as a file. */
@AdminRoutes
final class AuditController {
  private static final String AUDIT = "/Admin/Audit";
  private static final String DOWNLOAD = AUDIT + "/Download";
  private static final List<String> COLUMNS =
      List.of("time", "event", "user_id", "user_email", "detail", "actor", "address", "user_agent");

  private final AuditSearch search;
  private final EventViews events;
  private final Messages messages;
  private final Replies replies;

  AuditController(AuditSearch search, EventViews events, Messages messages, Replies replies) {
    this.search = search;
    this.events = events;
    this.messages = messages;
    this.replies = replies;
  }

  @Get(AUDIT)
  HttpResponse<?> show(Visit visit) {
    AuditSearch.Query query = queryOf(visit.query());
    Page page = page(query);
    return replies.page(
        visit,
        search
            .page(query, Inputs.page(visit.query()))
            .either(
                found ->
                    page.with("events", found.items().stream().map(this::view).toList())
                        .with("download", address(DOWNLOAD, query))
                        .paging(address(AUDIT, query), found),
                page::refusing));
  }

  @Get(DOWNLOAD)
  HttpResponse<?> download(Visit visit) {
    AuditSearch.Query query = queryOf(visit.query());
    return search
        .all(query)
        .<HttpResponse<?>>either(
            AuditController::file, refusal -> replies.page(visit, page(query).refusing(refusal)));
  }

  private static HttpResponse<?> file(Stream<List<AuditSearch.Entry>> batches) {
    InputStream csv =
        Csv.of(COLUMNS, batches.map(batch -> batch.stream().map(AuditController::row).toList()));
    return HttpResponse.ok(csv)
        .contentType("text/csv;charset=utf-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"audit-log.csv\"");
  }

  private static List<String> row(AuditSearch.Entry entry) {
    AuditEvent event = entry.event();
    return List.of(
        event.at().toString(),
        event.kind().name(),
        event.account().map(AccountId::toString).orElse(""),
        entry.account().map(account -> account.email().text()).orElse(""),
        event.detail(),
        event.actor(),
        event.device().address(),
        event.device().userAgent());
  }

  private static AuditSearch.Query queryOf(Form form) {
    return new AuditSearch.Query(
        form.get("user").strip(),
        form.get("kind"),
        form.get("from").strip(),
        form.get("to").strip());
  }

  private static String address(String path, AuditSearch.Query query) {
    String undated =
        Routes.withQuery(Routes.withQuery(path, "user", query.user()), "kind", query.kind());
    return Routes.withQuery(Routes.withQuery(undated, "from", query.from()), "to", query.to());
  }

  private Page page(AuditSearch.Query query) {
    return AdminActions.page("audit", "audit")
        .with("user", query.user())
        .with("kind", query.kind())
        .with("from", query.from())
        .with("to", query.to())
        .with("events", List.of())
        .with("kinds", kinds());
  }

  private Map<String, Object> view(AuditSearch.Entry entry) {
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
