package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.admin.UserSearch;
import dev.keyward.domain.account.AccountFilter;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** The page that finds and invites users. */
@Singleton
final class UserList {
  private static final String MAIL = "Input.Mail";

  private final UserSearch search;
  private final GroupPicker picker;
  private final Messages messages;
  private final boolean canMail;

  UserList(UserSearch search, GroupPicker picker, Messages messages, Site site) {
    this.search = search;
    this.picker = picker;
    this.messages = messages;
    this.canMail = site.mail() == Site.MailMode.ON;
  }

  /**
   * Whether the invitation is to be mailed. A theme's older form has no checkbox, and its page
   * would not say so.
   */
  boolean asksForMail(Form form) {
    return canMail && form.isOn(MAIL);
  }

  Page page(Visit visit) {
    String text = visit.query().get("search");
    AccountFilter.State state =
        Stream.of(AccountFilter.State.values())
            .filter(known -> known.name().equals(visit.query().get("state")))
            .findFirst()
            .orElse(AccountFilter.State.ANY);
    UserSearch.Found found = search.find(text, state, Inputs.page(visit.query()));
    String groups = GroupPicker.text(visit.form());
    return picker
        .addTo(AdminActions.page("users", "users"), groups)
        .with("search", text)
        .with(
            "states",
            AdminActions.choices(AccountFilter.State.values(), "admin.search.state", state::equals))
        .with("byName", found.byName().name())
        .with(
            "users",
            found.users().items().stream().map(user -> UserPages.row(user, messages)).toList())
        .paging(
            Routes.withQuery(
                Routes.withQuery(UserPages.USERS, "search", text), "state", state.name()),
            found.users())
        .with("email", Inputs.email(visit.form()))
        .with("groups", groups)
        .with("canMail", canMail)
        .with("mail", visit.form().names().isEmpty() || asksForMail(visit.form()));
  }
}
