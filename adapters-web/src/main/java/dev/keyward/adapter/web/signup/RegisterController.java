package dev.keyward.adapter.web.signup;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Notice;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.ratelimit.SendsMail;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.LoginChoices;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.SignUp;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;

/** The sign-up form, the page after it, and asking for its mail again. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class RegisterController {
  static final String RESEND = "/Account/ResendEmailConfirmation";
  static final String REGISTERED = "/Account/RegisterConfirmation";

  private final SignUp signUp;
  private final ConfirmationMail confirmationMail;
  private final PendingSignUp pending;
  private final OptionsReplies options;
  private final Replies replies;
  private final Site site;
  private final SignUpPolicy policy;
  private final LoginChoices choices;

  RegisterController(
      SignUp signUp,
      ConfirmationMail confirmationMail,
      PendingSignUp pending,
      OptionsReplies options,
      Replies replies,
      Site site,
      SignUpPolicy policy,
      LoginChoices choices) {
    this.choices = choices;
    this.signUp = signUp;
    this.confirmationMail = confirmationMail;
    this.pending = pending;
    this.options = options;
    this.replies = replies;
    this.site = site;
    this.policy = policy;
  }

  @Get(Routes.REGISTER)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> show(Visit visit) {
    return replies.page(visit, page(visit));
  }

  @Post(Routes.REGISTER + "/Options")
  HttpResponse<?> options(Visit visit) {
    return options.creation(
        visit, signUp.askForPasskey(Inputs.username(visit.query()), visit.browser()));
  }

  @Post(Routes.REGISTER)
  @ExecuteOn(TaskExecutors.BLOCKING)
  @SendsMail
  HttpResponse<?> register(Visit visit) {
    Form form = visit.form();
    Outcome<Token> outcome =
        Inputs.hasCeremony(form)
            ? CeremonyForm.credential(form)
                .then(posted -> signUp.withPasskey(Inputs.email(form), posted, visit.browser()))
            : signUp.withPassword(Inputs.email(form), Inputs.newPassword(form), visit.browser());
    return outcome.either(
        link -> pending.remember(visit, link, replies.redirect(REGISTERED)),
        refusal -> replies.page(visit, page(visit).refusing(refusal)));
  }

  @Get(REGISTERED)
  HttpResponse<?> registered(Visit visit) {
    Page page = Page.of("signup/registered");
    pending.trialLink(visit).ifPresent(link -> page.with("trialLink", link));
    return replies.page(visit, page);
  }

  @Get(RESEND)
  HttpResponse<?> askToResend(Visit visit) {
    return replies.page(visit, Page.of("signup/resend"));
  }

  @Post(RESEND)
  @ExecuteOn(TaskExecutors.BLOCKING)
  @SendsMail
  HttpResponse<?> resend(Visit visit) {
    String email = Inputs.email(visit.form());
    return replies.redirectOr(
        visit,
        confirmationMail.resend(email),
        RESEND,
        Notice.CONFIRMATION_SENT,
        () -> Page.of("signup/resend").with("email", email));
  }

  private Page page(Visit visit) {
    return Page.of(policy instanceof SignUpPolicy.InviteOnly ? "signup/closed" : "signup/register")
        .with("email", Inputs.email(visit.form()))
        .with("providers", choices.now().providers())
        .with(
            "loginUrl",
            ReturnUrl.loginAnew(visit, ReturnUrl.of(visit, site).ifAccepted().orElse("")));
  }
}
