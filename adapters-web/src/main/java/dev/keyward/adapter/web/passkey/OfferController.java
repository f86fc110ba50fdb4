package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.passkey.AddPasskey;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Offers a passkey on a page of its own, to someone who is on their way to an app. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class OfferController {
  private final AddPasskey addPasskey;
  private final Replies replies;
  private final Site site;

  OfferController(AddPasskey addPasskey, Replies replies, Site site) {
    this.addPasskey = addPasskey;
    this.replies = replies;
    this.site = site;
  }

  @Get(Routes.PASSKEY_OFFER)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, Page.of("passkey/offer"));
  }

  @Post(Routes.PASSKEY_OFFER)
  HttpResponse<?> accept(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(
            posted ->
                addPasskey.finish(visit.user(), AddPasskey.Way.PROMPTED, posted, visit.browser()))
        .either(
            passkey -> replies.redirect(ReturnUrl.orHome(visit, site)),
            refusal -> replies.page(visit, Page.of("passkey/offer").refusing(refusal)));
  }
}
