package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.signin.StepUp;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.Outcome;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Asks for a passkey, or leads to making one, on the way to something that requires it. */
@PageRoutes
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class StepUpController {
  private static final String MAKE = Routes.PASSKEY_NEEDED + "/Create";

  private final StepUp stepUp;
  private final ConfirmIdentity confirmIdentity;
  private final AddPasskey addPasskey;
  private final Arrival arrival;
  private final OptionsReplies options;
  private final Replies replies;
  private final Site site;

  StepUpController(
      StepUp stepUp,
      ConfirmIdentity confirmIdentity,
      AddPasskey addPasskey,
      Arrival arrival,
      OptionsReplies options,
      Replies replies,
      Site site) {
    this.stepUp = stepUp;
    this.confirmIdentity = confirmIdentity;
    this.addPasskey = addPasskey;
    this.arrival = arrival;
    this.options = options;
    this.replies = replies;
    this.site = site;
  }

  @Get(Routes.PASSKEY_NEEDED)
  HttpResponse<?> show(Visit visit) {
    return ask(visit, page -> page.with("autostart", visit.query().has(CeremonyForm.START)));
  }

  @Post(Routes.PASSKEY_NEEDED)
  HttpResponse<?> byPasskey(Visit visit) {
    return finish(
        visit, posted -> confirmIdentity.byPasskey(visit.user(), posted, visit.browser()));
  }

  @Post(MAKE)
  HttpResponse<?> byNewPasskey(Visit visit) {
    return finish(visit, posted -> stepUp.withNewPasskey(visit.user(), posted, visit.browser()));
  }

  @Post(MAKE + "/Options")
  HttpResponse<?> creationOptions(Visit visit) {
    return options.creationOn(
        ReturnUrl.carry(Routes.PASSKEY_NEEDED, visit, site),
        visit,
        addPasskey.start(visit.user(), AddPasskey.Way.PROMPTED, visit.browser()));
  }

  private HttpResponse<?> finish(Visit visit, Function<String, Outcome<Admission>> ceremony) {
    return CeremonyForm.credential(visit.form())
        .then(ceremony)
        .either(
            admission -> arrival.resume(visit, admission),
            refusal -> ask(visit, page -> page.refusing(refusal)));
  }

  /** Another tab may have done it meanwhile. */
  private MutableHttpResponse<?> ask(Visit visit, UnaryOperator<Page> finishing) {
    StepUp.Next next = stepUp.nextFor(visit.user());
    return next == StepUp.Next.CARRY_ON
        ? arrival.onward(visit)
        : replies.page(
            visit,
            finishing.apply(
                Page.of("signin/passkey-needed")
                    .with("next", KebabCase.of(next.name()))
                    .with("creationOptions", ReturnUrl.carry(MAKE + "/Options", visit, site))));
  }
}
