package dev.keyward.adapter.web.session;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.SessionId;
import io.micronaut.context.annotation.Replaces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.session.InMemorySessionStore;
import io.micronaut.session.SessionStore;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** Lets Micronaut's session filter find stored sessions. Only the sign-in gate creates them. */
@Singleton
@Replaces(InMemorySessionStore.class)
final class DatabaseSessionStore implements SessionStore<BridgedSession> {
  private final Sessions sessions;
  private final AdminAccess admins;
  private final ExecutorService blocking;

  DatabaseSessionStore(
      Sessions sessions,
      AdminAccess admins,
      @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.sessions = sessions;
    this.admins = admins;
    this.blocking = blocking;
  }

  @Override
  public CompletableFuture<Optional<BridgedSession>> findSession(String id) {
    return CompletableFuture.supplyAsync(
        () ->
            Token.parse(id)
                .flatMap(
                    token ->
                        sessions
                            .resumeEvenToEnrol(SessionId.of(token))
                            .map(user -> bridge(token, user))),
        blocking);
  }

  @Override
  public CompletableFuture<Boolean> deleteSession(String id) {
    return CompletableFuture.failedFuture(
        new UnsupportedOperationException("A session ends only through a use case"));
  }

  @Override
  public BridgedSession newSession() {
    throw new UnsupportedOperationException("A session begins only at the sign-in gate");
  }

  @Override
  public CompletableFuture<BridgedSession> save(BridgedSession session) {
    return CompletableFuture.failedFuture(
        new UnsupportedOperationException("A session changes only through a use case"));
  }

  private BridgedSession bridge(Token token, SignedIn user) {
    List<String> roles =
        admins.check(user).either(admin -> List.of(Visit.ADMIN_ROLE), refusal -> List.of());
    return new BridgedSession(token, user, roles, sessions.mustEnrol(user));
  }
}
