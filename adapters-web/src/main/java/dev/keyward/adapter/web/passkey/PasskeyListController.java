package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** The list of a user's passkeys, where they add another. */
@PageRoutes
@OpenToEnrol
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PasskeyListController {
  private final AddPasskey addPasskey;
  private final WaysInLookup waysIn;
  private final PasskeyViews views;
  private final Replies replies;

  PasskeyListController(
      AddPasskey addPasskey, WaysInLookup waysIn, PasskeyViews views, Replies replies) {
    this.addPasskey = addPasskey;
    this.waysIn = waysIn;
    this.views = views;
    this.replies = replies;
  }

  @Get("/Account/Manage")
  HttpResponse<?> manage() {
    return replies.redirect(Routes.PASSKEYS);
  }

  @Get(Routes.PASSKEYS)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(Routes.PASSKEYS)
  HttpResponse<?> add(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(
            posted ->
                addPasskey.finish(visit.user(), AddPasskey.Way.PROMPTED, posted, visit.browser()))
        .either(
            passkey -> replies.redirect(PasskeyEditController.RENAME + passkey.id().text()),
            refusal -> replies.page(visit, page(visit).refusing(refusal)));
  }

  private Page page(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("passkey/list")
        .with("section", "passkeys")
        .with("passkeys", views.of(ways))
        .with("hangsOnOneDevice", ways.hangsOnOneDevice())
        .with("autostart", visit.query().has(CeremonyForm.START));
  }
}
