package dev.keyward.adapter.web.signin;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.site.SiteCookies;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Ticket;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;

/** Carries the proof of a right password to the second step. */
@Singleton
final class TicketCookie {
  private static final String NAME = "second-step";

  private final SiteCookies cookies;

  TicketCookie(SiteCookies cookies) {
    this.cookies = cookies;
  }

  MutableHttpResponse<?> keep(Ticket ticket, MutableHttpResponse<?> response) {
    return response.cookie(cookies.of(NAME, ticket.text()));
  }

  Outcome<Ticket> read(Visit visit) {
    return Outcome.of(
        steps ->
            steps.take(
                cookies.read(visit.request(), NAME).flatMap(Ticket::parse),
                SecondFactorRefusal.TICKET_INVALID));
  }

  MutableHttpResponse<?> drop(MutableHttpResponse<?> response) {
    return response.cookie(cookies.removal(NAME));
  }
}
