package dev.keyward.application.session;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import java.util.List;
import java.util.Optional;

/** Where sessions are kept, expired ones included until they are removed. */
@Port(store = true)
public interface SessionStore {
  void add(Session session);

  Optional<Session> find(SessionId id);

  /** Every signed-in request calls this: override it to save a round trip. */
  default Optional<SignedIn> findWithAccount(SessionId id, AccountStore accounts) {
    return find(id)
        .flatMap(
            session ->
                accounts.find(session.account()).map(account -> new SignedIn(account, session)));
  }

  /** Does nothing when the session has been removed. */
  void update(Session session);

  void remove(SessionId id);

  /** In no particular order. */
  List<Session> of(AccountId account);
}
