package dev.keyward.application.session;

import dev.keyward.domain.session.Session;

/** Ends the session that a browser holds. One that has ended already is passed over. */
public final class LogOut {
  private final Sessions sessions;
  private final Revocation revocation;

  public LogOut(Sessions sessions, Revocation revocation) {
    this.sessions = sessions;
    this.revocation = revocation;
  }

  public void of(Session session) {
    whileLive(session, () -> revocation.loggedOut(session));
  }

  /** The browser has signed in again, as the same person or as another. */
  public void inFavourOf(Session next, Session former) {
    if (next.account().equals(former.account())) {
      whileLive(former, () -> revocation.sessionReplaced(former, next));
    } else {
      of(former);
    }
  }

  private void whileLive(Session session, Runnable ending) {
    sessions.whileLive(
        session,
        (steps, user) -> {
          ending.run();
          return user;
        });
  }
}
