package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.PageRoutes;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.SignUpPolicy;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.session.Stay;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import java.time.Instant;

/** One form for both ways of logging in. */
@PageRoutes
@Secured(SecurityRule.IS_ANONYMOUS)
final class LoginController {
  private final PasswordSignIn passwordSignIn;
  private final PasskeySignIn passkeySignIn;
  private final Arrival arrival;
  private final TicketCookie ticketCookie;
  private final Replies replies;
  private final Site site;
  private final RelyingParty party;
  private final SignUpPolicy signUp;

  LoginController(
      PasswordSignIn passwordSignIn,
      PasskeySignIn passkeySignIn,
      Arrival arrival,
      TicketCookie ticketCookie,
      Replies replies,
      Site site,
      RelyingParty party,
      SignUpPolicy signUp) {
    this.passwordSignIn = passwordSignIn;
    this.passkeySignIn = passkeySignIn;
    this.arrival = arrival;
    this.ticketCookie = ticketCookie;
    this.replies = replies;
    this.site = site;
    this.party = party;
    this.signUp = signUp;
  }

  @Get(Routes.LOGIN)
  HttpResponse<?> show(Visit visit) {
    if (mayMoveOn(visit)) {
      return arrival.onward(visit);
    }
    Page page = page(visit).reusable();
    ReturnUrl.of(visit, site)
        .ifRefused()
        .ifPresent(refusal -> page.refusing(refusal).status(HttpStatus.OK));
    return replies.page(visit, page);
  }

  @Post(Routes.LOGIN)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<?> logIn(Visit visit) {
    return Inputs.hasCeremony(visit.form()) ? byPasskey(visit) : byPassword(visit);
  }

  private HttpResponse<?> byPasskey(Visit visit) {
    return CeremonyForm.credential(visit.form())
        .then(posted -> passkeySignIn.finish(posted, stay(visit), visit.browser()))
        .either(
            admission -> arrival.welcome(visit, admission),
            refusal -> {
              Page page = refusing(visit, refusal).with("autofillPaused", true);
              if (refusal.reason() == PasskeyRefusal.DELETED) {
                page.with("rpId", party.id()).with("unknownCredential", refusal.detail());
              }
              return replies.page(visit, page);
            });
  }

  private HttpResponse<?> byPassword(Visit visit) {
    Password password = new Password(visit.form().get(Inputs.PASSWORD));
    return passwordSignIn
        .signIn(Inputs.email(visit.form()), password, stay(visit), visit.browser())
        .either(
            result ->
                result instanceof PasswordSignIn.Result.SecondFactorDue due
                    ? ticketCookie.keep(
                        due.ticket(),
                        replies.redirect(ReturnUrl.carry(SecondStepController.PATH, visit, site)))
                    : arrival.welcome(visit, ((PasswordSignIn.Result.Admitted) result).admission()),
            refusal -> replies.page(visit, refusing(visit, refusal)));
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

  private static Stay stay(Visit visit) {
    return visit.form().isOn("Input.RememberMe") ? Stay.REMEMBERED : Stay.THIS_VISIT;
  }

  private Page refusing(Visit visit, Refusal refusal) {
    return page(visit)
        .refusing(refusal)
        .with("unconfirmed", refusal.reason() == AccountRefusal.UNCONFIRMED);
  }

  private Page page(Visit visit) {
    return Page.of("signin/login")
        .with(
            "email",
            visit.form().has("Input.Email")
                ? Inputs.email(visit.form())
                : visit.query().get(Routes.LOGIN_HINT))
        .with("remember", stay(visit) == Stay.REMEMBERED)
        .with("signUpOpen", !(signUp instanceof SignUpPolicy.InviteOnly))
        .with("registerUrl", ReturnUrl.carry(Routes.REGISTER, visit, site));
  }
}
