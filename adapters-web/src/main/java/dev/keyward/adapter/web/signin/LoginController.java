package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.domain.account.Password;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** One form for both ways of logging in. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class LoginController {
  private final PasswordSignIn passwordSignIn;
  private final PasskeySignIn passkeySignIn;
  private final Arrival arrival;
  private final SecondStep secondStep;
  private final LoginPage page;
  private final Replies replies;
  private final Site site;

  LoginController(
      PasswordSignIn passwordSignIn,
      PasskeySignIn passkeySignIn,
      Arrival arrival,
      SecondStep secondStep,
      LoginPage page,
      Replies replies,
      Site site) {
    this.passwordSignIn = passwordSignIn;
    this.passkeySignIn = passkeySignIn;
    this.arrival = arrival;
    this.secondStep = secondStep;
    this.page = page;
    this.replies = replies;
    this.site = site;
  }

  @Get(Routes.LOGIN)
  CompletableFuture<HttpResponse<?>> show(Visit visit) {
    return mayMoveOn(visit)
        ? CompletableFuture.completedFuture(arrival.onward(visit))
        : page.blank(visit)
            .thenApply(blank -> replies.page(visit, blank));
  }

  @Post(Routes.LOGIN)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> logIn(Visit visit) {
    return Inputs.hasCeremony(visit.form()) ? byPasskey(visit) : byPassword(visit);
  }

  private HttpResponse<?> byPasskey(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(posted -> passkeySignIn.finish(posted, LoginPage.stay(visit), visit.browser()))
        .either(
            admission -> arrival.welcome(visit, admission),
            refusal -> replies.page(visit, page.refusingPasskey(visit, refusal)));
  }

  private HttpResponse<?> byPassword(Visit visit) {
    Password password = new Password(visit.form().get(Inputs.PASSWORD));
    return passwordSignIn
        .signIn(Inputs.email(visit.form()), password, LoginPage.stay(visit), visit.browser())
        .either(
            result -> secondStep.after(visit, result),
            refusal -> replies.page(visit, page.refusing(visit, refusal)));
  }

  /**
   * As when another tab has logged in meanwhile. What needs more than this session asks for it, but
   * for the admin pages.
   */
  private boolean mayMoveOn(Visit visit) {
    String since = visit.query().get(Routes.LOGIN_SINCE);
    Instant earliest =
        since.matches("[0-9]{1,15}") ? Instant.ofEpochMilli(Long.parseLong(since)) : Instant.EPOCH;
    return visit
            .signedIn()
            .filter(user -> !user.session().startedAt().isBefore(earliest))
            .isPresent()
        && ReturnUrl.of(visit, site)
            .ifAccepted()
            .filter(path -> !path.isEmpty() && (visit.isAdmin() || !path.startsWith(Routes.ADMIN)))
            .isPresent();
  }
}
