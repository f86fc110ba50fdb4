package dev.keyward.application.model;

import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.domain.secondfactor.Ticket;
import java.time.Duration;

/** A right password that waits for its second step. */
final class HeldTicket extends Derived {
  final Ticket ticket;
  private final Player holder;

  HeldTicket(HeldCredential password, Player holder, Ticket ticket) {
    super("ticket", password.user, holder, Duration.ofMinutes(5));
    this.ticket = ticket;
    this.holder = holder;
    credentials.add(password);
  }

  @Override
  void compare(Checks checks, Site site) {
    checks.agree(
        this,
        "opening",
        lives(),
        site.use(SecondFactorSignIn.class).inspect(ticket, site.browserOf(holder)));
  }
}
