package dev.keyward.application.secondfactor;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Optional;

/**
 * Carries a right password or an outside login to the second step, once. Call it with the account
 * locked, except to look.
 */
public final class Tickets {
  private final ServerSecret secret;
  private final Lineages lineages;
  private final Time time;

  public Tickets(ServerSecret secret, Lineages lineages, Time time) {
    this.secret = secret;
    this.lineages = lineages;
    this.time = time;
  }

  public Ticket issue(Account account, Stay stay, Browser browser) {
    return issue(account, Proof.PASSWORD, stay, browser);
  }

  public Ticket issue(Account account, Proof firstFactor, Stay stay, Browser browser) {
    Ticket ticket = Ticket.issue(secret, account, stay, browser, time.now());
    lineages.note(account.id(), Ref.ticket(ticket), firstFactor.origin(), ticket.expiresAt());
    return ticket;
  }

  public boolean holds(Ticket ticket, Account account, Browser browser) {
    return ticket.holds(secret, account, browser, time.now())
        && !lineages.hasEnded(account.id(), Ref.ticket(ticket));
  }

  /** What was shown to get it. */
  public Optional<Proof> firstFactorOf(Ticket ticket) {
    return lineages
        .originOf(ticket.account(), Ref.ticket(ticket))
        .flatMap(origin -> origin.sources().stream().findFirst())
        .map(Proof::firstFactor);
  }

  public void spend(Ticket ticket) {
    lineages.end(ticket.account(), Ref.ticket(ticket));
  }
}
