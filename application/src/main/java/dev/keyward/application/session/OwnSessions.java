package dev.keyward.application.session;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Time;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SessionRefusal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Shows a user where they are signed in, and signs them out there. */
public final class OwnSessions {
  private final SessionStore sessions;
  private final AuditLog audit;
  private final Time time;
  private final Sessions live;
  private final Revocation revocation;

  public OwnSessions(
      SessionStore sessions, AuditLog audit, Time time, Sessions live, Revocation revocation) {
    this.sessions = sessions;
    this.audit = audit;
    this.time = time;
    this.live = live;
    this.revocation = revocation;
  }

  /** The most recently active first. */
  public List<Session> list(AccountId account) {
    Instant now = time.now();
    return sessions.of(account).stream()
        .filter(session -> session.isLive(now))
        .sorted(Comparator.comparing(Session::lastSeenAt).reversed())
        .toList();
  }

  public boolean anotherIsClearingUp(SignedIn user) {
    return sessions.of(user.id()).stream()
        .anyMatch(
            other -> other.isClearingUp(time.now()) && !other.id().equals(user.session().id()));
  }

  public Outcome<Session> end(SignedIn user, SessionId id, Browser browser) {
    return live.whileLive(
        user.session(),
        (steps, current) -> {
          Session session =
              steps.take(
                  sessions.find(id).filter(found -> found.account().equals(user.id())),
                  SessionRefusal.NOT_FOUND);
          revocation.sessionEnded(session);
          audit.write(EventKind.SESSIONS_ENDED, user.account(), "", browser);
          return session;
        });
  }

  /** Every token ends too, since nothing says which of them have been copied. */
  public Outcome<SignedIn> endOthers(SignedIn user, Browser browser) {
    return live.whileLive(
        user.session(),
        (steps, current) -> {
          revocation.shutOut(user.id(), Optional.of(user.session()));
          audit.write(EventKind.SESSIONS_ENDED, user.account(), "", browser);
          return current;
        });
  }
}
