package dev.keyward.adapter.web.recovery;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.FollowUp;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.session.SessionCookie;
import dev.keyward.adapter.web.signin.SecondStepPage;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.Recovery;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.function.UnaryOperator;

/** The page behind a recovery link: the second factor if one is due, then a new credential. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class FinishRecoveryController {
  private static final String OPTIONS = Routes.FINISH_RECOVERY + "/Options";
  private static final String SECOND_STEP = "/Account/Recover/SecondFactor";
  private static final String KEY_OPTIONS = SECOND_STEP + "/Options";

  private final RecoveryLinks links;
  private final FinishRecovery finish;
  private final SecondStepPage secondStep;
  private final SessionCookie sessionCookie;
  private final OptionsReplies options;
  private final Replies replies;

  FinishRecoveryController(
      RecoveryLinks links,
      FinishRecovery finish,
      SecondStepPage secondStep,
      SessionCookie sessionCookie,
      OptionsReplies options,
      Replies replies) {
    this.links = links;
    this.finish = finish;
    this.secondStep = secondStep;
    this.sessionCookie = sessionCookie;
    this.options = options;
    this.replies = replies;
  }

  @Get(Routes.FINISH_RECOVERY)
  HttpResponse<?> show(Visit visit) {
    return form(visit, UnaryOperator.identity());
  }

  @Post(KEY_OPTIONS)
  HttpResponse<?> keyOptions(Visit visit) {
    return options.request(visit, links.askForKey(visit.linkCode(), visit.browser()));
  }

  @Post(SECOND_STEP)
  HttpResponse<?> passSecondFactor(Visit visit) {
    return SecondStepPage.proofIn(visit.form())
        .then(proof -> links.passSecondFactor(visit.linkCode(), proof, visit.browser()))
        .either(
            cleared -> replies.redirect(Routes.withCode(Routes.FINISH_RECOVERY, cleared.text())),
            refusal -> form(visit, page -> page.refusing(refusal)));
  }

  @Post(OPTIONS)
  HttpResponse<?> passkeyOptions(Visit visit) {
    return options.creation(visit, finish.askForPasskey(visit.linkCode(), visit.browser()));
  }

  @Post(Routes.FINISH_RECOVERY)
  HttpResponse<?> finish(Visit visit) {
    Form form = visit.form();
    Outcome<FinishRecovery.Recovered> outcome =
        Inputs.hasCeremony(form)
            ? CeremonyForm.credential(form)
                .then(posted -> finish.withPasskey(visit.linkCode(), posted, visit.browser()))
            : finish.withPassword(visit.linkCode(), Inputs.newPassword(form), visit.browser());
    return outcome.either(
        recovered ->
            sessionCookie.begin(
                visit,
                recovered.admission(),
                () ->
                    replies.followedBy(
                        FollowUp.SYNC_PASSKEYS,
                        replies.redirect(
                            LostKeysController.besides(recovered.newPasskey()), Notice.RECOVERED))),
        refusal -> form(visit, page -> page.refusing(refusal)));
  }

  private HttpResponse<?> form(Visit visit, UnaryOperator<Page> last) {
    return links
        .inspect(visit.linkCode())
        .either(
            recovery ->
                replies.page(
                    visit,
                    last.apply(page(recovery, visit.linkCode()).with("code", visit.linkCode()))),
            refusal ->
                replies.page(
                    visit,
                    Page.of("page/expired")
                        .with("again", StartRecoveryController.BY_MAIL)
                        .refusing(refusal)));
  }

  private Page page(Recovery recovery, String code) {
    return recovery.needsSecondFactor()
        ? secondStep.of(recovery.account(), SECOND_STEP, Routes.withCode(KEY_OPTIONS, code))
        : Page.of("recovery/finish")
            .with("email", recovery.account().email().text())
            .with("startsAfresh", recovery.startsAfresh())
            .with("mayAddPasskey", recovery.mayAddPasskey())
            .with("byCode", recovery.proof().origin().includes(Ref.RECOVERY_CODES))
            .with("optionsUrl", Routes.withCode(OPTIONS, code));
  }
}
