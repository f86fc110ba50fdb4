package dev.keyward.application.signin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.secondfactor.RememberedBrowsers;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.RequestOptions;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SessionRefusal;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finishes a login by password or outside provider that needs a second factor. */
public final class SecondFactorSignIn {
  /** A session, and the cookie by which its browser is remembered, if it is. */
  public record Remembering(Admission admission, Optional<Token> cookie) {}

  private final AccountStore accounts;
  private final SecondFactors factors;
  private final SignInGate gate;
  private final Transactions transactions;
  private final Tickets tickets;
  private final RememberedBrowsers browsers;

  public SecondFactorSignIn(
      AccountStore accounts,
      SecondFactors factors,
      SignInGate gate,
      Transactions transactions,
      Tickets tickets,
      RememberedBrowsers browsers) {
    this.browsers = browsers;
    this.accounts = accounts;
    this.factors = factors;
    this.gate = gate;
    this.transactions = transactions;
    this.tickets = tickets;
  }

  /** The account whose first factor was shown. */
  public Outcome<Account> inspect(Ticket ticket, Browser browser) {
    return holder(accounts.find(ticket.account()), ticket, browser);
  }

  public Outcome<RequestOptions> askForKey(Ticket ticket, Browser browser) {
    return inspect(ticket, browser).then(account -> factors.askForKey(account, browser));
  }

  public Outcome<Admission> finish(Ticket ticket, SecondFactorProof proof, Browser browser) {
    return transactions.attempt(
        steps -> {
          Account account = steps.take(lockHolder(ticket, browser));
          Ref factor = steps.take(factors.check(account, proof, browser));
          return steps.take(admit(account, ticket, first -> first.and(factor), browser));
        });
  }

  public Outcome<Remembering> finishAndRemember(
      Ticket ticket, SecondFactorProof proof, Browser browser) {
    return transactions.attempt(
        steps -> {
          Account account = steps.take(lockHolder(ticket, browser));
          Ref factor = steps.take(factors.check(account, proof, browser));
          Admission admission =
              steps.take(admit(account, ticket, first -> first.and(factor), browser));
          return new Remembering(admission, browsers.remember(account, factor, browser));
        });
  }

  /**
   * The session stems from the factor that the browser once showed. A refusal leaves the ticket
   * good.
   */
  public Outcome<Admission> finishAsRemembered(Ticket ticket, Token cookie, Browser browser) {
    return transactions.attempt(
        steps -> {
          Account account = steps.take(lockHolder(ticket, browser));
          Ref factor =
              steps.take(
                  browsers.factorBehind(account.id(), cookie), SessionRefusal.SECOND_FACTOR_NEEDED);
          return steps.take(
              admit(
                  account,
                  ticket,
                  first -> first.and(factor).recalledBy(Ref.rememberedBrowser(cookie)),
                  browser));
        });
  }

  private Outcome<Account> lockHolder(Ticket ticket, Browser browser) {
    return holder(accounts.lock(ticket.account()), ticket, browser);
  }

  private Outcome<Admission> admit(
      Account account, Ticket ticket, UnaryOperator<Proof> secondFactor, Browser browser) {
    return Outcome.of(
        steps -> {
          Proof first =
              steps.take(tickets.firstFactorOf(ticket), SecondFactorRefusal.TICKET_INVALID);
          tickets.spend(ticket);
          return steps.take(gate.admit(account, secondFactor.apply(first), ticket.stay(), browser));
        });
  }

  private Outcome<Account> holder(Optional<Account> found, Ticket ticket, Browser browser) {
    return Outcome.of(
        steps ->
            steps.take(
                found.filter(account -> tickets.holds(ticket, account, browser)),
                SecondFactorRefusal.TICKET_INVALID));
  }
}
