package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.audit.EventViews;
import dev.keyward.adapter.web.outside.LinkedLoginsPage;
import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.passkey.PasskeyViews;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.secondfactor.QrCode;
import dev.keyward.adapter.web.session.SessionViews;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.application.admin.UserSearch;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Standing;
import dev.keyward.domain.waysin.WaysIn;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** The pages about one user. */
@Singleton
final class UserPages {
  static final String USERS = "/Admin/Users";

  private final UserDirectory users;
  private final AuditLog audit;
  private final PasskeyViews passkeys;
  private final SessionViews sessions;
  private final EventViews events;
  private final Messages messages;
  private final GroupPicker picker;

  UserPages(
      UserDirectory users,
      AuditLog audit,
      PasskeyViews passkeys,
      SessionViews sessions,
      EventViews events,
      Messages messages,
      GroupPicker picker) {
    this.users = users;
    this.audit = audit;
    this.passkeys = passkeys;
    this.sessions = sessions;
    this.events = events;
    this.messages = messages;
    this.picker = picker;
  }

  static String address(Account account) {
    return USERS + "/" + account.id();
  }

  Page one(Visit visit, Account account) {
    UserDirectory.Details details = users.details(account);
    WaysIn ways = details.waysIn();
    String groups =
        GroupPicker.isIn(visit.form())
            ? GroupPicker.text(visit.form())
            : GroupName.listed(account.groups());
    Page page = AdminActions.page("user", "users");
    if (account.standing() == Standing.INVITED) {
      page.with("invitedTo", GroupName.listed(account.groups()));
    }
    details.loginName().ifPresent(name -> page.with("loginName", name.text()));
    return picker
        .addTo(page, groups)
        .with("unprovenAddress", account.hasUnprovenAddress())
        .with("user", summary(account, messages))
        .with("disabled", account.disabled())
        .with(
            "userName",
            typedOr(
                visit,
                "Input.UserName",
                details.names().map(names -> names.userName().text()).orElse("")))
        .with(
            "name",
            typedOr(
                visit,
                "Input.Name",
                details.names().map(names -> names.displayName().text()).orElse("")))
        .with("email", typedOr(visit, "Input.Email", account.email().text()))
        .with("groups", groups)
        .with("hasPassword", account.password().isPresent())
        .with("secondFactor", ways.secondFactorIsOn())
        .with("codesLeft", ways.recoveryCodes())
        .with("passkeys", passkeys.of(ways))
        .with("logins", LinkedLoginsPage.rows(ways))
        .with("sessions", sessions.of(details.sessions(), visit))
        .with(
            "events",
            audit.history(account.id(), 1).items().stream().limit(10).map(events::of).toList());
  }

  Page link(OperatorLinks.Issued issued, String kind) {
    return AdminActions.page("link", "users")
        .with("kind", kind)
        .with("user", summary(issued.account(), messages))
        .with("link", issued.link())
        .with("qr", QrCode.of(issued.link().toASCIIString()))
        .with("expires", Moment.of(issued.expiresAt()));
  }

  /** A user in a list. */
  static Map<String, Object> row(UserSearch.User user, Messages messages) {
    Map<String, Object> row = new HashMap<>(summary(user.account(), messages));
    row.put("name", user.names().map(names -> names.displayName().text()).orElse(""));
    row.put("userName", user.names().map(names -> names.userName().text()).orElse(""));
    return row;
  }

  private static Map<String, Object> summary(Account account, Messages messages) {
    return Map.of(
        "id",
        account.id().toString(),
        "url",
        address(account),
        "email",
        account.email().text(),
        "groups",
        GroupName.listed(account.groups()),
        "standing",
        messages.text(Messages.key("admin.standing", account.standing())),
        "created",
        Moment.of(account.createdAt()));
  }

  private static String typedOr(Visit visit, String field, String stored) {
    return visit.form().has(field) ? visit.form().get(field) : stored;
  }
}
