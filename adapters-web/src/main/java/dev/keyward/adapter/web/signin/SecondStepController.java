package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.OptionsReplies;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.signin.SecondFactorSignIn;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.util.function.UnaryOperator;

/** The second factor that follows a password. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SecondStepController {
  private static final String PATH = Routes.SECOND_STEP;
  static final String OPTIONS = PATH + "/Options";

  private final SecondFactorSignIn signIn;
  private final SecondStepPage secondStep;
  private final TicketCookie ticketCookie;
  private final SecondStep step;
  private final OptionsReplies options;
  private final Replies replies;

  SecondStepController(
      SecondFactorSignIn signIn,
      SecondStepPage secondStep,
      TicketCookie ticketCookie,
      SecondStep step,
      OptionsReplies options,
      Replies replies) {
    this.signIn = signIn;
    this.secondStep = secondStep;
    this.ticketCookie = ticketCookie;
    this.step = step;
    this.options = options;
    this.replies = replies;
  }

  @Get(PATH)
  HttpResponse<?> show(Visit visit) {
    return form(visit, UnaryOperator.identity());
  }

  @Post(OPTIONS)
  HttpResponse<?> options(Visit visit) {
    return options.request(
        visit, ticketCookie.read(visit).then(ticket -> signIn.askForKey(ticket, visit.browser())));
  }

  @Post(PATH)
  HttpResponse<?> finish(Visit visit) {
    return step.finish(visit)
        .either(welcome -> welcome, refusal -> form(visit, page -> page.refusing(refusal)));
  }

  private HttpResponse<?> form(Visit visit, UnaryOperator<Page> finish) {
    return ticketCookie
        .read(visit)
        .then(ticket -> signIn.inspect(ticket, visit.browser()))
        .either(
            account ->
                replies.page(
                    visit,
                    finish.apply(
                        secondStep
                            .of(account, PATH, OPTIONS)
                            .with("mayRemember", true)
                            .with("remember", SecondStep.asksToRemember(visit)))),
            refusal ->
                replies.page(
                    visit, Page.of("page/expired").with("again", Routes.LOGIN).refusing(refusal)));
  }
}
