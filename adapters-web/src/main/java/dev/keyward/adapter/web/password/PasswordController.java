package dev.keyward.adapter.web.password;

import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.waysin.RemoveWayIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Sets, changes or removes the password. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PasswordController {
  private static final String PASSWORD = "/Account/Manage/Password";

  private final SetPassword setPassword;
  private final RemoveWayIn remove;
  private final IdentityCheck identityCheck;
  private final Replies replies;

  PasswordController(
      SetPassword setPassword, RemoveWayIn remove, IdentityCheck identityCheck, Replies replies) {
    this.setPassword = setPassword;
    this.remove = remove;
    this.identityCheck = identityCheck;
    this.replies = replies;
  }

  @Get(PASSWORD)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(PASSWORD)
  HttpResponse<?> set(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            replies.redirectOr(
                visit,
                setPassword.set(visit.user(), Inputs.newPassword(visit.form()), visit.browser()),
                PASSWORD,
                Notice.PASSWORD_SET,
                () -> page(visit)));
  }

  @Post("/Account/Manage/RemovePassword")
  HttpResponse<?> remove(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            replies.redirectOr(
                visit,
                remove.password(visit.user(), visit.browser()),
                PASSWORD,
                Notice.PASSWORD_REMOVED,
                () -> page(visit)));
  }

  private static Page page(Visit visit) {
    return Page.of("password/manage")
        .with("section", "password")
        .with("hasPassword", visit.user().account().password().isPresent());
  }
}
