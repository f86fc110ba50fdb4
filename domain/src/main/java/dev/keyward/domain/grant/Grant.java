package dev.keyward.domain.grant;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * One sign-in to one app. Its code and all its tokens stand and fall with it.
 *
 * @param authTime when the user last proved who they are
 * @param lastUsedAt when tokens were last issued; absent until the code is redeemed
 */
public record Grant(
    UUID id,
    ClientId client,
    AccountId account,
    Set<Scope> scopes,
    CodeTerms terms,
    SignInMethod method,
    Instant authTime,
    Instant createdAt,
    Optional<Instant> lastUsedAt) {
  static final Duration IDLE_LIMIT = Duration.ofDays(30);

  private static final Duration CODE_LIFETIME = Duration.ofMinutes(1);
  private static final Duration ABSOLUTE_LIMIT = Duration.ofDays(90);

  public Grant {
    scopes = Set.copyOf(scopes);
  }

  public static Grant begin(
      UUID id, ClientId client, Session session, Set<Scope> scopes, CodeTerms terms, Instant now) {
    return new Grant(
        id,
        client,
        session.account(),
        scopes,
        terms,
        session.method(),
        session.startedAt(),
        now,
        Optional.empty());
  }

  public Instant expiresAt() {
    return lastUsedAt
        .map(used -> Collections.min(List.of(used.plus(IDLE_LIMIT), latestEnd())))
        .orElse(createdAt.plus(CODE_LIFETIME));
  }

  public boolean isLive(Instant now) {
    return now.isBefore(expiresAt());
  }

  public Grant usedAt(Instant now) {
    return new Grant(
        id, client, account, scopes, terms, method, authTime, createdAt, Optional.of(now));
  }

  public Instant latestEnd() {
    return createdAt.plus(ABSOLUTE_LIMIT);
  }

  /** A code that is still to be redeemed never does. */
  public boolean outlivesItsSession() {
    return scopes.contains(Scope.OFFLINE_ACCESS) && lastUsedAt.isPresent();
  }
}
