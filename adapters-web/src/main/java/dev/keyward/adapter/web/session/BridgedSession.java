package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.Session;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.session.InMemorySession;
import io.micronaut.session.http.HttpSessionFilter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A stored session as Micronaut sees it, for the length of one request. */
final class BridgedSession extends InMemorySession {
  private final Session stored;
  private final boolean mustEnrol;

  BridgedSession(Token token, SignedIn user, List<String> roles, boolean mustEnrol) {
    super(
        token.text(),
        user.session().startedAt(),
        Duration.between(user.session().lastSeenAt(), user.session().expiresAt()));
    this.stored = user.session();
    this.mustEnrol = mustEnrol;
    setLastAccessedTime(user.session().lastSeenAt());
    setNew(false);
    put(SecurityFilter.AUTHENTICATION, authentication(user, roles));
  }

  static Optional<BridgedSession> of(HttpRequest<?> request) {
    return request.getAttribute(HttpSessionFilter.SESSION_ATTRIBUTE, BridgedSession.class);
  }

  Session stored() {
    return stored;
  }

  boolean mustEnrol() {
    return mustEnrol;
  }

  static Authentication authentication(SignedIn user, List<String> roles) {
    return Authentication.build(user.id().toString(), roles, Map.of(Visit.USER, user));
  }
}
