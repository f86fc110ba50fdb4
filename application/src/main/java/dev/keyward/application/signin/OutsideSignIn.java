package dev.keyward.application.signin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.outside.Trips;
import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.outside.LinkedLogin;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.util.Optional;

/**
 * Signs in whoever a provider has vouched for. Only issuer and subject find their account, never an
 * address.
 */
public final class OutsideSignIn {
  private final OutsideLogins logins;
  private final AccountStore accounts;
  private final SignInGate gate;
  private final Tickets tickets;
  private final AuditLog audit;
  private final Transactions transactions;

  public OutsideSignIn(
      OutsideLogins logins,
      AccountStore accounts,
      SignInGate gate,
      Tickets tickets,
      AuditLog audit,
      Transactions transactions) {
    this.logins = logins;
    this.accounts = accounts;
    this.gate = gate;
    this.tickets = tickets;
    this.audit = audit;
    this.transactions = transactions;
  }

  public Outcome<PasswordSignIn.Result> signIn(Trips.Returned returned, Browser browser) {
    OutsideIdentity identity = returned.testimony().identity();
    return transactions.attempt(
        steps -> {
          steps.require(
              returned.trip().purpose() != Trip.Purpose.LINK, OutsideRefusal.TRIP_INVALID);
          Account account =
              steps.take(
                  logins.find(identity).flatMap(linked -> accounts.lock(linked.login().account())),
                  OutsideRefusal.NOT_LINKED);
          // It may have been unlinked, or its provider removed, while we waited for the lock.
          LinkedLogin linked =
              steps.take(
                  logins
                      .find(identity)
                      .filter(still -> still.login().account().equals(account.id())),
                  OutsideRefusal.NOT_LINKED);
          steps.require(
              returned.trip().account().map(account.id()::equals).orElse(true),
              OutsideRefusal.NOT_FOUND);
          steps.require(linked.works(), OutsideRefusal.NO_SUCH_PROVIDER);
          steps.take(audit.noting(Optional.of(account.id()), browser, account.inGoodStanding()));
          Proof proof = Proof.firstFactor(Ref.outsideLogin(identity));
          Stay stay = returned.trip().stay();
          return gate.needsSecondFactor(account, proof.method())
              ? new PasswordSignIn.Result.SecondFactorDue(
                  tickets.issue(account, proof, stay, browser))
              : new PasswordSignIn.Result.Admitted(
                  steps.take(gate.admit(account, proof, stay, browser)));
        });
  }
}
