package dev.keyward.adapter.web.signup;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.Arrival;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.Confirmed;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.function.UnaryOperator;

/** The page behind the link that a sign-up mails. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ConfirmEmailController {
  private static final String AFRESH = Routes.CONFIRM_EMAIL + "/Afresh";

  private final ConfirmSignUp confirmSignUp;
  private final ConfirmElsewhere elsewhere;
  private final PendingSignUp pending;
  private final Arrival arrival;
  private final OptionsReplies options;
  private final Replies replies;
  private final WaysInLookup waysIn;

  ConfirmEmailController(
      ConfirmSignUp confirmSignUp,
      ConfirmElsewhere elsewhere,
      PendingSignUp pending,
      Arrival arrival,
      OptionsReplies options,
      Replies replies,
      WaysInLookup waysIn) {
    this.waysIn = waysIn;
    this.arrival = arrival;
    this.confirmSignUp = confirmSignUp;
    this.elsewhere = elsewhere;
    this.pending = pending;
    this.options = options;
    this.replies = replies;
  }

  @Get(Routes.CONFIRM_EMAIL)
  HttpResponse<?> show(Visit visit) {
    return form(visit, UnaryOperator.identity());
  }

  @Post(Routes.CONFIRM_EMAIL + "/Options")
  HttpResponse<?> passkeyOptions(Visit visit) {
    return options.request(visit, elsewhere.askForPasskey(visit.linkCode(), visit.browser()));
  }

  @Post(Routes.CONFIRM_EMAIL)
  HttpResponse<?> confirm(Visit visit) {
    Form form = visit.form();
    if (Inputs.hasCeremony(form)) {
      return after(
          visit,
          CeremonyForm.credential(form)
              .then(posted -> elsewhere.withPasskey(visit.linkCode(), posted, visit.browser())));
    }
    return after(
        visit,
        form.has("Input.CurrentPassword")
            ? elsewhere.withPassword(
                visit.linkCode(), Inputs.currentPassword(form), visit.browser())
            : confirmSignUp.inSameBrowser(visit.linkCode(), visit.browser()));
  }

  @Post(AFRESH + "/Options")
  HttpResponse<?> newPasskeyOptions(Visit visit) {
    return options.creation(visit, elsewhere.askForNewPasskey(visit.linkCode(), visit.browser()));
  }

  @Post(AFRESH)
  HttpResponse<?> confirmAfresh(Visit visit) {
    Form form = visit.form();
    return after(
        visit,
        Inputs.hasCeremony(form)
            ? CeremonyForm.credential(form)
                .then(posted -> elsewhere.withNewPasskey(visit.linkCode(), posted, visit.browser()))
            : elsewhere.withNewPassword(
                visit.linkCode(), Inputs.newPassword(form), visit.browser()));
  }

  private HttpResponse<?> after(Visit visit, Outcome<Confirmed> outcome) {
    return outcome.either(
        confirmed -> pending.forget(onward(visit, confirmed)),
        refusal ->
            refusal.reason() == AccountRefusal.EMAIL_TAKEN
                ? replies.problem(visit, HttpStatus.BAD_REQUEST, refusal)
                : form(visit, page -> page.refusing(refusal)));
  }

  private MutableHttpResponse<?> onward(Visit visit, Confirmed confirmed) {
    String returnUrl = pending.returnUrl(visit);
    return confirmed
        .admission()
        .<MutableHttpResponse<?>>map(
            admission ->
                arrival.welcomeWithoutNotice(
                    visit.withForm(visit.form().with(ReturnUrl.PARAMETER, returnUrl)), admission))
        .orElseGet(() -> replies.redirect(ReturnUrl.loginAnew(visit, returnUrl), Notice.CONFIRMED));
  }

  private HttpResponse<?> form(Visit visit, UnaryOperator<Page> last) {
    return replies.page(
        visit,
        confirmSignUp
            .inspect(visit.linkCode())
            .either(
                signUp ->
                    last.apply(
                        Page.of(
                                signUp.account().has(AccountFlag.INVITED)
                                        && !signUp.account().has(AccountFlag.IMPORTED)
                                    ? "signup/invitation"
                                    : "signup/confirm")
                            .with("code", Token.parse(visit.linkCode()).orElseThrow().text())
                            .with("email", signUp.account().email().text())
                            .with("sameBrowser", signUp.link().wasAskedForBy(visit.browser()))
                            .with("secondAccount", confirmSignUp.standsBesideAnImport(signUp))
                            .with("hasKey", !waysIn.of(signUp.account()).keys().isEmpty())
                            .with("hasPassword", signUp.account().password().isPresent())),
                refusal ->
                    Page.of("signup/link-ended")
                        .with("again", RegisterController.RESEND)
                        .refusing(refusal)));
  }
}
