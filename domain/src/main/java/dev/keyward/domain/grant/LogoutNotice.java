package dev.keyward.domain.grant;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.ClientId;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * Word to an app that a sign-in to it has ended, until the app has taken it.
 *
 * @param attempts how many deliveries have begun
 */
public record LogoutNotice(
    UUID id, ClientId client, AccountId account, UUID grant, int attempts, Instant dueAt) {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  /** They take about a day. */
  private static final int MAX_ATTEMPTS = 32;

  public static LogoutNotice about(UUID id, Grant ended, Instant now) {
    return new LogoutNotice(id, ended.client(), ended.account(), ended.id(), 0, now);
  }

  /** As it stands while one more delivery is under way, and if that fails. */
  public LogoutNotice attempt(Instant now) {
    Duration pause =
        Collections.min(
            List.of(FIRST_PAUSE.multipliedBy(1L << Math.min(attempts, 16)), LONGEST_PAUSE));
    return new LogoutNotice(id, client, account, grant, attempts + 1, now.plus(pause));
  }

  public boolean isLastAttempt() {
    return attempts >= MAX_ATTEMPTS;
  }
}
