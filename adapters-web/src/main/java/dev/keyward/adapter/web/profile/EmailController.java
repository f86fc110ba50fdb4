package dev.keyward.adapter.web.profile;

import dev.keyward.adapter.web.page.FollowUp;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.ratelimit.SendsMail;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Changes the account's address. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class EmailController {
  private static final String EMAIL = "/Account/Manage/Email";

  private final ChangeEmail changeEmail;
  private final IdentityCheck identityCheck;
  private final Replies replies;

  EmailController(ChangeEmail changeEmail, IdentityCheck identityCheck, Replies replies) {
    this.changeEmail = changeEmail;
    this.identityCheck = identityCheck;
    this.replies = replies;
  }

  @Get(EMAIL)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(EMAIL)
  @SendsMail
  HttpResponse<?> request(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            replies.redirectOr(
                visit,
                changeEmail.request(visit.user(), Inputs.email(visit.form())),
                EMAIL,
                isOwn(visit, Inputs.email(visit.form()))
                    ? Notice.CONFIRMATION_SENT
                    : Notice.EMAIL_CHANGE_SENT,
                () -> page(visit)));
  }

  @Get(Routes.CONFIRM_NEW_EMAIL)
  HttpResponse<?> askToConfirm(Visit visit) {
    return replies.page(
        visit,
        changeEmail
            .inspect(visit.user(), visit.linkCode())
            .either(
                link ->
                    Page.of("profile/confirm-email")
                        .with("code", visit.linkCode())
                        .with("email", link.sentTo().text())
                        .with("staysAsItIs", isOwn(visit, link.sentTo().text())),
                refusal -> page(visit).refusing(refusal)));
  }

  @Post(Routes.CONFIRM_NEW_EMAIL)
  HttpResponse<?> confirm(Visit visit) {
    Outcome<Account> moved = changeEmail.confirm(visit.user(), visit.linkCode(), visit.browser());
    boolean stayed =
        moved.ifAccepted().filter(account -> isOwn(visit, account.email().text())).isPresent();
    return replies.followedBy(
        FollowUp.SYNC_PASSKEYS,
        replies.redirectOr(
            visit,
            moved,
            EMAIL,
            stayed ? Notice.EMAIL_PROVEN : Notice.EMAIL_CHANGED,
            () -> page(visit)));
  }

  private static boolean isOwn(Visit visit, String address) {
    return EmailAddress.parse(address)
        .ifAccepted()
        .filter(visit.user().account().email()::equals)
        .isPresent();
  }

  private static Page page(Visit visit) {
    return Page.of("profile/email")
        .with("unprovenAddress", visit.user().account().hasUnprovenAddress())
        .with("section", "email")
        .with("email", Inputs.email(visit.form()));
  }
}
