package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import java.util.function.Function;

/** Shows the groups, and changes who is in them. */
@AdminRoutes
final class GroupController {
  private static final String GROUP = GroupPages.GROUPS + "/{name}";

  private final GroupPages pages;
  private final UserDirectory directory;
  private final ManageUsers users;
  private final AdminActions actions;
  private final Replies replies;

  GroupController(
      GroupPages pages,
      UserDirectory directory,
      ManageUsers users,
      AdminActions actions,
      Replies replies) {
    this.pages = pages;
    this.directory = directory;
    this.users = users;
    this.actions = actions;
    this.replies = replies;
  }

  @Get(GroupPages.GROUPS)
  HttpResponse<?> list(Visit visit) {
    return replies.page(visit, pages.list(visit));
  }

  /** A group begins with its first member. */
  @Post(GroupPages.GROUPS)
  HttpResponse<?> start(Visit asked) {
    return actions.perform(
        asked,
        (visit, actor) ->
            GroupName.parse(visit.form().get("Input.Groups"))
                .then(group -> add(group, visit, actor).map(member -> group))
                .either(
                    group -> replies.redirect(GroupPages.address(group), Notice.DONE),
                    refusal -> replies.page(visit, pages.list(visit).refusing(refusal))));
  }

  @Get(GROUP)
  HttpResponse<?> show(Visit visit, @PathVariable String name) {
    return withGroup(visit, name, group -> replies.page(visit, pages.one(visit, group)));
  }

  @Post(GROUP + "/Add")
  HttpResponse<?> addMember(Visit asked, @PathVariable String name) {
    return actions.perform(
        asked, (visit, actor) -> change(visit, name, group -> add(group, visit, actor)));
  }

  @Post(GROUP + "/Remove")
  HttpResponse<?> removeMember(Visit asked, @PathVariable String name) {
    return actions.perform(
        asked,
        (visit, actor) ->
            change(
                visit,
                name,
                group ->
                    directory
                        .find(visit.form().get("user"))
                        .then(user -> users.removeFrom(group, user.id(), actor))));
  }

  private Outcome<Account> add(GroupName group, Visit visit, Actor actor) {
    return directory
        .find(Inputs.email(visit.form()))
        .then(user -> users.addTo(group, user.id(), actor));
  }

  private MutableHttpResponse<?> change(
      Visit visit, String name, Function<GroupName, Outcome<Account>> change) {
    return withGroup(
        visit,
        name,
        group ->
            replies.redirectOr(
                visit,
                change.apply(group),
                GroupPages.address(group),
                Notice.DONE,
                () -> pages.one(visit, group)));
  }

  private MutableHttpResponse<?> withGroup(
      Visit visit, String name, Function<GroupName, MutableHttpResponse<?>> reply) {
    return GroupName.parse(name)
        .either(reply, refusal -> replies.problem(visit, HttpStatus.NOT_FOUND, refusal));
  }
}
