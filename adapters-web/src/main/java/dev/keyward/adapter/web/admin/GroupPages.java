package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.admin.Groups;
import dev.keyward.application.admin.UserSearch;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Slice;
import jakarta.inject.Singleton;
import java.util.Map;

/** The pages that show groups. */
@Singleton
final class GroupPages {
  static final String GROUPS = "/Admin/Groups";

  private final Groups groups;
  private final UserSearch search;

  private final Messages messages;

  GroupPages(Groups groups, UserSearch search, Messages messages) {
    this.groups = groups;
    this.search = search;

    this.messages = messages;
  }

  static String address(GroupName group) {
    return GROUPS + "/" + group.text();
  }

  Page list(Visit visit) {
    Groups.Listing listing = groups.list(Inputs.page(visit.query()));
    return AdminActions.page("groups", "groups")
        .with("groups", listing.groups().items().stream().map(this::row).toList())
        .with("complete", listing.complete())
        .paging(GROUPS, listing.groups())
        .with("name", visit.form().get("Input.Groups"))
        .with("email", Inputs.email(visit.form()));
  }

  Page one(Visit visit, GroupName group) {
    Slice<UserSearch.User> members = search.membersOf(group, Inputs.page(visit.query()));
    return AdminActions.page("group", "groups")
        .with("name", group.text())
        .with("url", address(group))
        .with("uses", groups.usesOf(group).stream().map(this::view).toList())
        .with(
            "members",
            members.items().stream().map(member -> UserPages.row(member, messages)).toList())
        .paging(address(group), members)
        .with("email", Inputs.email(visit.form()));
  }

  private Map<String, Object> row(Groups.Group group) {
    return Map.of(
        "name",
        group.name().text(),
        "url",
        address(group.name()),
        "members",
        group.members(),
        "uses",
        group.uses().stream().map(this::view).toList());
  }

  private Map<String, String> view(Groups.Use use) {
    String url =
        switch (use.kind()) {
          case ADMIN_PAGES -> Routes.ADMIN;
          case APP -> ClientController.address(new ClientId(use.id()));
          case HOST, PATH -> HostController.editAddress(use.id());
          case CLAIM -> "";
        };
    return Map.of(
        "text", messages.text(Messages.key("admin.group.use", use.kind()), use.name()), "url", url);
  }
}
