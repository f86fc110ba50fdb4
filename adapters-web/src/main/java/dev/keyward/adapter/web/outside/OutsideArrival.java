package dev.keyward.adapter.web.outside;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.signin.Arrival;
import dev.keyward.adapter.web.signin.SecondStep;
import dev.keyward.application.outside.Trips;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.signin.OutsideSignIn;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Trip;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Leads from a provider's answer to a session, by way of a sign-up if need be. */
@Singleton
final class OutsideArrival {
  private final OutsideSignIn signIn;
  private final Newcomers newcomers;
  private final SecondStep secondStep;
  private final Arrival arrival;

  OutsideArrival(
      OutsideSignIn signIn, Newcomers newcomers, SecondStep secondStep, Arrival arrival) {
    this.signIn = signIn;
    this.newcomers = newcomers;
    this.secondStep = secondStep;
    this.arrival = arrival;
  }

  Outcome<MutableHttpResponse<?>> welcome(Visit visit, Trips.Returned returned) {
    return signIn
        .signIn(returned, visit.browser())
        .either(
            result ->
                Outcome.accepted(
                    returned.trip().purpose() == Trip.Purpose.CONFIRM_IDENTITY
                            && result instanceof PasswordSignIn.Result.SecondFactorDue due
                        ? secondStep.ask(visit, due.ticket())
                        : secondStep.after(visit, result)),
            refusal ->
                refusal.reason() == OutsideRefusal.NOT_LINKED
                        || refusal.reason() == AccountRefusal.UNCONFIRMED
                    ? signUp(visit, returned)
                    : new Outcome.Refused<>(refusal));
  }

  MutableHttpResponse<?> onward(Visit visit) {
    return arrival.onward(visit);
  }

  private Outcome<MutableHttpResponse<?>> signUp(Visit visit, Trips.Returned returned) {
    return Outcome.of(
        steps -> {
          // Whoever is signed in has picked the wrong login, and wants no second account.
          steps.require(visit.signedIn().isEmpty(), OutsideRefusal.NOT_LINKED);
          Optional<MutableHttpResponse<?>> moreToDo =
              steps.take(newcomers.signUp(visit, returned.testimony()));
          if (moreToDo.isPresent()) {
            return moreToDo.get();
          }
          PasswordSignIn.Result result = steps.take(signIn.signIn(returned, visit.browser()));
          return result instanceof PasswordSignIn.Result.Admitted first
              ? arrival.welcomeWithoutNotice(visit, first.admission())
              : secondStep.after(visit, result);
        });
  }
}
