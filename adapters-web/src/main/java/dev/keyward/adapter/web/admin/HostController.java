package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.declared.Entry;
import dev.keyward.domain.forwardauth.ListedHost;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.LinkedHashMap;
import java.util.Map;

/** Manages the hosts of forward-auth. */
@AdminRoutes
final class HostController {
  private static final String HOSTS = "/Admin/Hosts";

  private final ManageHosts hosts;
  private final AdminActions actions;
  private final Replies replies;
  private final GroupPicker picker;
  private final Declared declared;

  HostController(
      ManageHosts hosts,
      AdminActions actions,
      Replies replies,
      GroupPicker picker,
      Declared declared) {
    this.declared = declared;
    this.hosts = hosts;
    this.actions = actions;
    this.replies = replies;
    this.picker = picker;
  }

  static String editAddress(String host) {
    return Routes.withQuery(HOSTS, "edit", host);
  }

  @Get(HOSTS)
  HttpResponse<?> list(Visit visit) {
    HostForm form =
        hosts.list().stream()
            .filter(listed -> listed.host().name().equals(visit.query().get("edit")))
            .filter(listed -> !declared.now().include(Entry.host(listed.host().name())))
            .findFirst()
            .map(HostForm::of)
            .orElseGet(() -> HostForm.posted(visit.form()));
    return replies.page(visit, page(form));
  }

  @Post(HOSTS)
  HttpResponse<?> add(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            after(
                visit,
                hosts.add(
                    visit.form().get("Input.Host"),
                    GroupPicker.read(visit.form()),
                    HostForm.posted(visit.form()).changes(),
                    actor)));
  }

  @Post(HOSTS + "/Remove")
  HttpResponse<?> remove(Visit asked) {
    return actions.perform(
        asked, (visit, actor) -> after(visit, hosts.remove(visit.form().get("host"), actor)));
  }

  private MutableHttpResponse<?> after(Visit visit, Outcome<?> change) {
    // Nothing that could be typed would help, so the list comes back in place of the form.
    boolean readOnly =
        change.ifRefused().filter(why -> why.reason() == DeclaredRefusal.READ_ONLY).isPresent();
    return replies.redirectOr(
        visit,
        change,
        HOSTS,
        Notice.DONE,
        () -> page(readOnly ? HostForm.BLANK : HostForm.posted(visit.form())));
  }

  private Page page(HostForm form) {
    Declarations declarations = declared.now();
    Page page =
        AdminActions.page("hosts", "hosts")
            .with("hosts", hosts.list().stream().map(listed -> row(listed, declarations)).toList())
            .with("configFile", declarations.fileOfAny(Entry.Kind.HOST));
    form.model().forEach(page::with);
    return picker.addTo(page, form.groups());
  }

  private static Map<String, Object> row(ListedHost listed, Declarations declarations) {
    Map<String, Object> row = new LinkedHashMap<>(HostForm.of(listed).model());
    row.put("name", listed.host().name());
    row.put("allowsHttp", listed.host().allowsHttp());
    row.put("editAddress", editAddress(listed.host().name()));
    row.put("declared", declarations.include(Entry.host(listed.host().name())));
    return row;
  }
}
