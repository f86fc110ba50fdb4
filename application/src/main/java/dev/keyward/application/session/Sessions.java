package dev.keyward.application.session;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SessionRefusal;
import java.util.Optional;
import java.util.function.BiFunction;

/** Finds out who holds a session, and whether it still stands. */
public final class Sessions {
  private final SessionStore sessions;
  private final AccountStore accounts;
  private final Holdings holdings;
  private final SecondFactorPolicy policy;
  private final Transactions transactions;
  private final Time time;

  public Sessions(
      SessionStore sessions,
      AccountStore accounts,
      Holdings holdings,
      SecondFactorPolicy policy,
      Transactions transactions,
      Time time) {
    this.sessions = sessions;
    this.accounts = accounts;
    this.holdings = holdings;
    this.policy = policy;
    this.transactions = transactions;
    this.time = time;
  }

  /** Reads the account afresh, so that disabling it holds from the next request on. */
  public Optional<SignedIn> resume(Token token) {
    return resume(SessionId.of(token));
  }

  /** For a caller that has other proof of the session than its token. */
  public Optional<SignedIn> resume(SessionId id) {
    return resumeEvenToEnrol(id).filter(user -> !mustEnrol(user));
  }

  /** Also finds a session that {@link #mustEnrol}. */
  public Optional<SignedIn> resumeEvenToEnrol(SessionId id) {
    Optional<SignedIn> user = sessions.findWithAccount(id, accounts).filter(this::stands);
    user.flatMap(found -> found.session().seenAt(time.now())).ifPresent(sessions::update);
    return user;
  }

  /**
   * Whether the session is good for nothing but setting up the second factor that the site
   * requires.
   */
  public boolean mustEnrol(SignedIn user) {
    return !policy.isMetBy(user.session().method());
  }

  /**
   * The frame around all that a session obtains or changes. It holds the lock that {@link
   * Revocation} needs, so nothing runs for a session that has been ended since the request began.
   */
  public <T> Outcome<T> whileLive(Session session, BiFunction<Steps, SignedIn, T> work) {
    return transactions.attempt(
        steps -> {
          Account account = steps.take(accounts.lock(session.account()), AccountRefusal.GONE);
          Optional<SignedIn> current =
              sessions.find(session.id()).map(found -> new SignedIn(account, found));
          return work.apply(
              steps, steps.take(current.filter(this::stands), SessionRefusal.NOT_FOUND));
        });
  }

  /**
   * Once there is a factor to ask for, a session that did not show it has nothing left to set up.
   */
  private boolean stands(SignedIn user) {
    return user.session().isLive(time.now())
        && user.account().inGoodStanding().ifAccepted().isPresent()
        && !(mustEnrol(user) && holdings.secondFactorIsOn(user.account()));
  }
}
