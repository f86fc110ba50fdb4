package dev.keyward.adapter.web.secondfactor;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.OpenToEnrol;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.IdentityCheck;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.waysin.Safeguards;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** Turns the second factor on and off, and adds security keys. */
@PageRoutes
@OpenToEnrol
@Secured(SecurityRule.IS_AUTHENTICATED)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SecondFactorController {
  private static final String SECURITY_KEY = "/Account/Manage/SecurityKey";

  private final Safeguards safeguards;
  private final AddPasskey addKey;
  private final SecondFactorPage overview;
  private final IdentityCheck identityCheck;
  private final OptionsReplies options;
  private final Replies replies;

  SecondFactorController(
      Safeguards safeguards,
      AddPasskey addKey,
      SecondFactorPage overview,
      IdentityCheck identityCheck,
      OptionsReplies options,
      Replies replies) {
    this.safeguards = safeguards;
    this.addKey = addKey;
    this.overview = overview;
    this.identityCheck = identityCheck;
    this.options = options;
    this.replies = replies;
  }

  @Get(SecondFactorPage.PATH)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, overview.of(visit));
  }

  @Post(SecondFactorPage.PATH + "/On")
  HttpResponse<?> turnOn(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            overview.after(visit, safeguards.turnSecondFactorOn(visit.user(), visit.browser())));
  }

  @Post(SecondFactorPage.PATH + "/Off")
  HttpResponse<?> turnOff(Visit asked) {
    return identityCheck.before(
        asked,
        visit ->
            overview.after(visit, safeguards.turnSecondFactorOff(visit.user(), visit.browser())));
  }

  @Post(SECURITY_KEY + "/Options")
  HttpResponse<?> keyOptions(Visit visit) {
    return options.creationOn(
        SecondFactorPage.PATH,
        visit,
        addKey.start(visit.user(), AddPasskey.Way.SECURITY_KEY, visit.browser()));
  }

  /** Such a key is good for nothing else, so adding one turns the second factor on. */
  @Post(SECURITY_KEY)
  HttpResponse<?> addKey(Visit visit) {
    return overview.after(
        visit,
        CeremonyForm.credential(visit.form())
            .then(
                posted ->
                    safeguards.turnSecondFactorOnWith(
                        visit.user(),
                        () ->
                            addKey.finish(
                                visit.user(), AddPasskey.Way.SECURITY_KEY, posted, visit.browser()),
                        visit.browser())));
  }
}
