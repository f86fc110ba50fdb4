package dev.keyward.adapter.web.secondfactor;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.OpenToEnrol;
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

/** Where a password leads while the site requires a second factor and the account has none. */
@PageRoutes
@OpenToEnrol
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class EnrolController {
  private static final String OPTIONS = Routes.ENROL + "/Options";

  private final AddPasskey addPasskey;
  private final OptionsReplies options;
  private final Replies replies;
  private final Site site;

  EnrolController(AddPasskey addPasskey, OptionsReplies options, Replies replies, Site site) {
    this.addPasskey = addPasskey;
    this.options = options;
    this.replies = replies;
    this.site = site;
  }

  /** Another tab may have done it already. */
  @Get(Routes.ENROL)
  HttpResponse<?> show(Visit visit) {
    return visit.mustEnrol()
        ? replies.page(visit, page(visit))
        : replies.redirect(ReturnUrl.orHome(visit, site));
  }

  @Post(OPTIONS)
  HttpResponse<?> options(Visit visit) {
    return options.creationOn(
        ReturnUrl.carry(Routes.ENROL, visit, site),
        visit,
        addPasskey.start(visit.user(), AddPasskey.Way.PROMPTED, visit.browser()));
  }

  @Post(Routes.ENROL)
  HttpResponse<?> addPasskey(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(
            posted ->
                addPasskey.finish(visit.user(), AddPasskey.Way.PROMPTED, posted, visit.browser()))
        .either(
            passkey -> replies.redirect(ReturnUrl.carry(Routes.RECOVERY_CODES, visit, site)),
            refusal -> replies.page(visit, page(visit).refusing(refusal)));
  }

  private Page page(Visit visit) {
    return Page.of("secondfactor/enrol")
        .with("optionsUrl", ReturnUrl.carry(OPTIONS, visit, site))
        .with("autostart", visit.query().has(CeremonyForm.START));
  }
}
