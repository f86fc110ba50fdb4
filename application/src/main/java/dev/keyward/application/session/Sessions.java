package dev.keyward.application.session;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Time;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.SessionId;
import java.time.Instant;
import java.util.Optional;

/** Finds out who holds a session token, and ends sessions. */
public final class Sessions {
  private final SessionStore sessions;
  private final AccountStore accounts;
  private final Time time;

  public Sessions(SessionStore sessions, AccountStore accounts, Time time) {
    this.sessions = sessions;
    this.accounts = accounts;
    this.time = time;
  }

  /** Reads the account afresh, so that disabling it holds from the next request on. */
  public Optional<SignedIn> resume(Token token) {
    return resume(SessionId.of(token));
  }

  /** For a caller that has other proof of the session than its token. */
  public Optional<SignedIn> resume(SessionId id) {
    Instant now = time.now();
    Optional<SignedIn> user =
        sessions
            .findWithAccount(id, accounts)
            .filter(found -> found.session().isLive(now))
            .filter(found -> found.account().inGoodStanding().ifAccepted().isPresent());
    user.flatMap(found -> found.session().seenAt(now)).ifPresent(sessions::update);
    return user;
  }

  public void end(Token token) {
    sessions.remove(SessionId.of(token));
  }
}
