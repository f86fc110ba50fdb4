package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.ceremony.CeremonyForm;
import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.adapter.web.request.Inputs;
import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.session.Admission;
import dev.keyward.application.signin.ConfirmIdentity;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.waysin.WaysIn;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/**
 * The pages of an {@link IdentityCheck}, and their answers. A security key takes a page of its own
 * after the password, since no form goes out with both.
 */
@Singleton
final class IdentityQuestion {
  private static final String KEY_STEP = "keyStep";

  private final ConfirmIdentity confirmIdentity;
  private final PasswordSignIn passwordSignIn;
  private final SecondFactorSignIn secondFactor;
  private final WaysInLookup waysIn;
  private final TicketCookie ticketCookie;

  IdentityQuestion(
      ConfirmIdentity confirmIdentity,
      PasswordSignIn passwordSignIn,
      SecondFactorSignIn secondFactor,
      WaysInLookup waysIn,
      TicketCookie ticketCookie) {
    this.confirmIdentity = confirmIdentity;
    this.passwordSignIn = passwordSignIn;
    this.secondFactor = secondFactor;
    this.waysIn = waysIn;
    this.ticketCookie = ticketCookie;
  }

  Page first(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("signin/confirm-identity")
        .with("hasPasskey", !ways.passkeys().isEmpty())
        .with("passkeyOnly", ways.areGuardedByPasskey())
        .with("hasPassword", ways.hasPassword() && !ways.areGuardedByPasskey())
        .with(
            "providers",
            ways.areGuardedByPasskey()
                ? List.of()
                : ways.outsideLogins().stream()
                    .flatMap(linked -> linked.provider().stream())
                    .distinct()
                    .map(LoginChoices::button)
                    .toList())
        .with("needsCode", ways.secondFactorIsOn())
        .with("keyFollows", keyFollows(ways));
  }

  /** Replies by one of the two functions. */
  MutableHttpResponse<?> answer(
      Visit visit,
      Function<Admission, MutableHttpResponse<?>> confirmed,
      Function<Page, MutableHttpResponse<?>> asking) {
    Form form = visit.form();
    if (form.has(KEY_STEP)) {
      return afterPassword(visit)
          .either(
              admission -> ticketCookie.drop(confirmed.apply(admission)),
              refusal ->
                  asking.apply(
                      (refusal.reason() == SecondFactorRefusal.TICKET_INVALID
                              ? first(visit)
                              : keyStep(visit))
                          .refusing(refusal)));
    }
    if (!Inputs.hasCeremony(form)
        && Inputs.code(form).isBlank()
        && keyFollows(waysIn.of(visit.user().account()))) {
      return passwordSignIn
          .again(visit.user(), Inputs.currentPassword(form), visit.browser())
          .either(
              result ->
                  result instanceof PasswordSignIn.Result.SecondFactorDue due
                      ? ticketCookie.keep(due.ticket(), asking.apply(keyStep(visit)))
                      : confirmed.apply(((PasswordSignIn.Result.Admitted) result).admission()),
              refusal -> asking.apply(first(visit).refusing(refusal)));
    }
    return inOneStep(visit)
        .either(confirmed, refusal -> asking.apply(first(visit).refusing(refusal)));
  }

  private Outcome<Admission> inOneStep(Visit visit) {
    Form form = visit.form();
    return Inputs.hasCeremony(form)
        ? CeremonyForm.credential(form)
            .then(posted -> confirmIdentity.byPasskey(visit.user(), posted, visit.browser()))
        : confirmIdentity.byPassword(
            visit.user(),
            Inputs.currentPassword(form),
            new SecondFactorProof.Code(Inputs.code(form)),
            visit.browser());
  }

  private Outcome<Admission> afterPassword(Visit visit) {
    return Outcome.of(
        steps -> {
          Ticket ticket = steps.take(ticketCookie.read(visit));
          // Another tab may have given another account's password.
          steps.require(
              ticket.account().equals(visit.user().id()), SecondFactorRefusal.TICKET_INVALID);
          return steps.take(
              secondFactor.finish(
                  ticket, steps.take(SecondStepPage.proofIn(visit.form())), visit.browser()));
        });
  }

  private Page keyStep(Visit visit) {
    WaysIn ways = waysIn.of(visit.user().account());
    return Page.of("signin/confirm-key")
        .with("optionsUrl", SecondStepController.OPTIONS)
        .with("hasApp", ways.hasApp())
        .with("hasCodes", ways.recoveryCodes() > 0);
  }

  private static boolean keyFollows(WaysIn ways) {
    return ways.secondFactorIsOn() && ways.keys().stream().anyMatch(key -> !key.signsInAlone());
  }
}
