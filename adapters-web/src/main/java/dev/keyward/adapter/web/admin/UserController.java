package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionViews;
import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.RevokeAccess;
import dev.keyward.application.admin.RevokeOutsideLogin;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.admin.AdminRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.function.Function;

/** Finds, invites and changes users. */
@AdminRoutes
final class UserController {
  private static final String USER = UserPages.USERS + "/{id}";

  private final UserDirectory directory;
  private final ManageUsers users;
  private final RevokeAccess revoke;
  private final OperatorLinks links;
  private final UserPages pages;
  private final UserList list;
  private final AdminActions actions;
  private final Replies replies;
  private final EndSessions sessions;
  private final CorrectUser correct;
  private final RevokeOutsideLogin outsideLogins;

  UserController(
      UserDirectory directory,
      ManageUsers users,
      RevokeAccess revoke,
      OperatorLinks links,
      UserPages pages,
      UserList list,
      AdminActions actions,
      Replies replies,
      EndSessions sessions,
      CorrectUser correct,
      RevokeOutsideLogin outsideLogins) {
    this.outsideLogins = outsideLogins;
    this.directory = directory;
    this.users = users;
    this.revoke = revoke;
    this.links = links;
    this.pages = pages;
    this.list = list;
    this.actions = actions;
    this.replies = replies;
    this.sessions = sessions;
    this.correct = correct;
  }

  /** One change to one user. */
  private interface Change {
    Outcome<?> make(AccountId user, Form form, Actor actor);
  }

  /** An action on one user that makes its own reply. */
  private interface Action {
    MutableHttpResponse<?> reply(Visit visit, Account user, Actor actor);
  }

  @Get(UserPages.USERS)
  HttpResponse<?> list(Visit visit) {
    return replies.page(visit, list.page(visit));
  }

  @Post("/Admin/Invite")
  HttpResponse<?> invite(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) -> {
          String email = Inputs.email(visit.form());
          List<String> groups = GroupPicker.read(visit.form());
          boolean byMail = list.asksForMail(visit.form());
          return replies.page(
              visit,
              (byMail
                      ? links.inviteByMail(email, groups, actor)
                      : links.invite(email, groups, actor))
                  .either(
                      issued -> pages.link(issued, "invitation").with("mailed", issued.mailed()),
                      refusal -> list.page(visit).refusing(refusal)));
        });
  }

  @Get(USER)
  HttpResponse<?> show(Visit visit, @PathVariable String id) {
    return withUser(visit, id, account -> replies.page(visit, pages.one(visit, account)));
  }

  @Post(USER + "/Disable")
  HttpResponse<?> disable(Visit visit, @PathVariable String id) {
    return change(visit, id, (user, form, actor) -> users.disable(user, actor));
  }

  @Post(USER + "/Enable")
  HttpResponse<?> enable(Visit visit, @PathVariable String id) {
    return change(visit, id, (user, form, actor) -> users.enable(user, actor));
  }

  @Post(USER + "/Groups")
  HttpResponse<?> setGroups(Visit visit, @PathVariable String id) {
    return change(
        visit,
        id,
        (user, form, actor) ->
            GroupName.parseAll(GroupPicker.read(form))
                .then(groups -> users.regroup(user, held -> groups, actor)));
  }

  /** A box that is left empty changes nothing. */
  @Post(USER + "/Profile")
  HttpResponse<?> correct(Visit visit, @PathVariable String id) {
    return change(
        visit,
        id,
        (user, form, actor) ->
            correct.apply(
                user,
                new CorrectUser.Changes(
                    form.filled("Input.UserName"),
                    form.filled("Input.Name"),
                    form.filled("Input.Email")),
                actor));
  }

  @Post(USER + "/RevokeKey")
  HttpResponse<?> revokeKey(Visit visit, @PathVariable String id) {
    return change(
        visit,
        id,
        (user, form, actor) ->
            CredentialId.parse(form.get("key"))
                .map(key -> revoke.key(user, key, actor))
                .orElseGet(() -> Outcome.refused(AdminRefusal.NO_SUCH_KEY)));
  }

  @Post(USER + "/RevokeLogin")
  HttpResponse<?> revokeLogin(Visit visit, @PathVariable String id) {
    return change(
        visit, id, (user, form, actor) -> outsideLogins.revoke(user, form.get("login"), actor));
  }

  @Post(USER + "/EndSession")
  HttpResponse<?> endSession(Visit visit, @PathVariable String id) {
    return change(
        visit, id, (user, form, actor) -> revoke.session(user, SessionViews.idIn(form), actor));
  }

  @Post(USER + "/EndSessions")
  HttpResponse<?> endSessions(Visit visit, @PathVariable String id) {
    return change(visit, id, (user, form, actor) -> sessions.of(user, actor));
  }

  @Post("/Admin/EndSessions")
  HttpResponse<?> endEveryonesSessions(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            replies.redirectOr(
                visit,
                sessions.ofEveryone(actor),
                UserPages.USERS,
                Notice.DONE,
                () -> list.page(visit)));
  }

  @Post(USER + "/RecoveryLink")
  HttpResponse<?> recoveryLink(Visit asked, @PathVariable String id) {
    return perform(
        asked,
        id,
        (visit, account, actor) ->
            replies.page(
                visit,
                links
                    .recoveryLink(account.id(), actor)
                    .either(
                        issued -> pages.link(issued, "recovery"),
                        refusal -> pages.one(visit, account).refusing(refusal))));
  }

  @Post(USER + "/Delete")
  HttpResponse<?> delete(Visit asked, @PathVariable String id) {
    return perform(
        asked,
        id,
        (visit, account, actor) ->
            replies.redirectOr(
                visit,
                users.delete(account.id(), actor),
                UserPages.USERS,
                Notice.DONE,
                () -> pages.one(visit, account)));
  }

  private HttpResponse<?> change(Visit asked, String id, Change change) {
    return perform(
        asked,
        id,
        (visit, account, actor) ->
            replies.redirectOr(
                visit,
                change.make(account.id(), visit.form(), actor),
                UserPages.address(account),
                Notice.DONE,
                () -> pages.one(visit, account)));
  }

  private HttpResponse<?> perform(Visit asked, String id, Action action) {
    return actions.perform(
        asked,
        (visit, actor) -> withUser(visit, id, account -> action.reply(visit, account, actor)));
  }

  private MutableHttpResponse<?> withUser(
      Visit visit, String id, Function<Account, MutableHttpResponse<?>> reply) {
    return directory
        .find(id)
        .either(reply, refusal -> replies.problem(visit, HttpStatus.NOT_FOUND, refusal));
  }
}
