package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Map;

/** Manages the hosts of forward-auth. */
@AdminRoutes
final class HostController {
  private static final String HOSTS = "/Admin/Hosts";

  private final ManageHosts hosts;
  private final AdminActions actions;
  private final Replies replies;

  HostController(ManageHosts hosts, AdminActions actions, Replies replies) {
    this.hosts = hosts;
    this.actions = actions;
    this.replies = replies;
  }

  @Get(HOSTS)
  HttpResponse<?> list(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(HOSTS)
  HttpResponse<?> add(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            after(
                visit,
                hosts.add(
                    visit.form().get("Input.Host"), AdminActions.groupsIn(visit.form()), actor)));
  }

  @Post(HOSTS + "/Remove")
  HttpResponse<?> remove(Visit asked) {
    return actions.perform(
        asked, (visit, actor) -> after(visit, hosts.remove(visit.form().get("host"), actor)));
  }

  private MutableHttpResponse<?> after(Visit visit, Outcome<?> change) {
    return replies.redirectOr(visit, change, HOSTS, Notice.DONE, () -> page(visit));
  }

  private Page page(Visit visit) {
    return AdminActions.page("hosts", "hosts")
        .with("host", visit.form().get("Input.Host"))
        .with("groups", visit.form().get("Input.Groups"))
        .with(
            "hosts",
            hosts.list().stream()
                .map(
                    host ->
                        Map.of(
                            "name",
                            host.name(),
                            "allowsHttp",
                            host.allowsHttp(),
                            "groups",
                            GroupName.listed(host.audience().groups())))
                .toList());
  }
}
