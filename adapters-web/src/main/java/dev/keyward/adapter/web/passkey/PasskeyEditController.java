package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.page.FollowUp;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.passkey.ManagePasskeys;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.passkey.PasskeyRefusal;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.Set;
import java.util.function.Function;

/** Renames or deletes one passkey. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PasskeyEditController {
  static final String RENAME = "/Account/Manage/RenamePasskey/";
  private static final String DELETE = "/Account/Manage/DeletePasskey/";

  private final ManagePasskeys passkeys;
  private final PasskeyViews views;
  private final Replies replies;

  private final RemoveWayIn remove;
  private final IdentityCheck identityCheck;

  PasskeyEditController(
      ManagePasskeys passkeys,
      RemoveWayIn remove,
      IdentityCheck identityCheck,
      PasskeyViews views,
      Replies replies) {
    this.passkeys = passkeys;
    this.remove = remove;
    this.identityCheck = identityCheck;
    this.views = views;
    this.replies = replies;
  }

  @Get(RENAME + "{id}")
  HttpResponse<?> askForName(Visit visit, @PathVariable String id) {
    return withPasskey(
        visit,
        id,
        passkey ->
            replies.page(
                visit, renamePage(passkey, passkey.name().map(PasskeyName::text).orElse(""))));
  }

  @Post(RENAME + "{id}")
  HttpResponse<?> rename(Visit visit, @PathVariable String id) {
    String typed = visit.form().get("Input.Name");
    return withPasskey(
        visit,
        id,
        passkey ->
            passkeys
                .rename(visit.user(), passkey.id(), typed)
                .either(
                    renamed -> replies.redirect(Routes.PASSKEYS, Notice.PASSKEY_RENAMED),
                    refusal -> replies.page(visit, renamePage(passkey, typed).refusing(refusal))));
  }

  @Get(DELETE + "{id}")
  HttpResponse<?> askToDelete(Visit visit, @PathVariable String id) {
    return withPasskey(visit, id, passkey -> replies.page(visit, deletePage(passkey)));
  }

  @Post(DELETE + "{id}")
  HttpResponse<?> delete(Visit asked, @PathVariable String id) {
    return identityCheck.before(
        asked,
        visit ->
            withPasskey(
                visit,
                id,
                passkey ->
                    replies.followedBy(
                        FollowUp.SYNC_PASSKEYS,
                        replies.redirectOr(
                            visit,
                            remove.keys(visit.user(), Set.of(passkey.id()), visit.browser()),
                            Routes.PASSKEYS,
                            Notice.PASSKEY_DELETED,
                            () -> deletePage(passkey)))));
  }

  private MutableHttpResponse<?> withPasskey(
      Visit visit, String id, Function<Passkey, MutableHttpResponse<?>> reply) {
    return CredentialId.parse(id)
        .map(parsed -> passkeys.find(visit.user(), parsed))
        .orElseGet(() -> Outcome.refused(PasskeyRefusal.NOT_FOUND))
        .either(reply, refusal -> replies.problem(visit, HttpStatus.NOT_FOUND, refusal));
  }

  private Page renamePage(Passkey passkey, String typed) {
    return Page.of("passkey/rename")
        .with("passkey", views.of(passkey))
        .with("named", passkey.name().isPresent())
        .with("typedName", typed);
  }

  private Page deletePage(Passkey passkey) {
    return Page.of("passkey/delete").with("passkey", views.of(passkey));
  }
}
