package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.page.Replies;
import dev.keyward.adapter.web.request.ReturnUrl;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.Ticket;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;

/**
 * Leads from a right password or an outside login to a session: at once in a remembered browser,
 * and else by the second factor.
 */
@Singleton
public final class SecondStep {
  private static final String REMEMBER = "Input.RememberMachine";

  private final SecondFactorSignIn signIn;
  private final TicketCookie ticketCookie;
  private final RememberCookie rememberCookie;
  private final Arrival arrival;
  private final Replies replies;
  private final Site site;

  SecondStep(
      SecondFactorSignIn signIn,
      TicketCookie ticketCookie,
      RememberCookie rememberCookie,
      Arrival arrival,
      Replies replies,
      Site site) {
    this.signIn = signIn;
    this.ticketCookie = ticketCookie;
    this.rememberCookie = rememberCookie;
    this.arrival = arrival;
    this.replies = replies;
    this.site = site;
  }

  static boolean asksToRemember(Visit visit) {
    return visit.form().isOn(REMEMBER);
  }

  public MutableHttpResponse<?> after(Visit visit, PasswordSignIn.Result firstFactor) {
    return firstFactor instanceof PasswordSignIn.Result.SecondFactorDue due
        ? begin(visit, due.ticket())
        : arrival.welcome(visit, ((PasswordSignIn.Result.Admitted) firstFactor).admission());
  }

  /** For someone who confirms their identity, which a remembered browser does not do for them. */
  public MutableHttpResponse<?> ask(Visit visit, Ticket ticket) {
    return ticketCookie.keep(
        ticket, replies.redirect(ReturnUrl.carry(Routes.SECOND_STEP, visit, site)));
  }

  private MutableHttpResponse<?> begin(Visit visit, Ticket ticket) {
    return rememberCookie
        .read(visit, ticket.account())
        .flatMap(cookie -> signIn.finishAsRemembered(ticket, cookie, visit.browser()).ifAccepted())
        .<MutableHttpResponse<?>>map(admission -> arrival.welcome(visit, admission))
        .orElseGet(() -> ask(visit, ticket));
  }

  Outcome<MutableHttpResponse<?>> finish(Visit visit) {
    return Outcome.of(
        steps -> {
          Ticket ticket = steps.take(ticketCookie.read(visit));
          SecondFactorProof proof = steps.take(SecondStepPage.proofIn(visit.form()));
          if (!asksToRemember(visit)) {
            return welcome(visit, steps.take(signIn.finish(ticket, proof, visit.browser())));
          }
          SecondFactorSignIn.Remembering done =
              steps.take(signIn.finishAndRemember(ticket, proof, visit.browser()));
          MutableHttpResponse<?> response = welcome(visit, done.admission());
          done.cookie()
              .ifPresent(cookie -> rememberCookie.keep(ticket.account(), cookie, response));
          return response;
        });
  }

  private MutableHttpResponse<?> welcome(Visit visit, Admission admission) {
    return ticketCookie.drop(arrival.welcome(visit, admission));
  }
}
