package dev.keyward.domain.session;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One browser's stay. It ends when left idle, and at its absolute limit in any case. */
public record Session(
    SessionId id,
    AccountId account,
    SignInMethod method,
    Stay stay,
    Device device,
    Instant startedAt,
    Instant lastSeenAt) {
  private static final Duration RECENT = Duration.ofMinutes(5);
  private static final Duration CLEARING_UP = Duration.ofHours(1);
  private static final Duration ACTIVITY_PRECISION = Duration.ofMinutes(1);

  public static Session start(
      Token token, AccountId account, SignInMethod method, Stay stay, Device device, Instant now) {
    return new Session(SessionId.of(token), account, method, stay, device, now, now);
  }

  public Instant expiresAt() {
    return Collections.min(List.of(lastSeenAt.plus(stay.idleLimit()), latestEnd()));
  }

  public Instant latestEnd() {
    return startedAt.plus(stay.absoluteLimit());
  }

  public Session countedAs(SignInMethod stronger) {
    return new Session(id, account, stronger, stay, device, startedAt, lastSeenAt);
  }

  public boolean isLive(Instant now) {
    return now.isBefore(expiresAt());
  }

  /** Whether the sign-in is recent enough for changing how the account is reached. */
  public boolean isRecent(Instant now) {
    return now.isBefore(startedAt.plus(RECENT));
  }

  /** Whether a recovery began it so lately that its holder may still be removing what was lost. */
  public boolean isClearingUp(Instant now) {
    return (method == SignInMethod.RECOVERY || method == SignInMethod.MAIL_RECOVERY)
        && now.isBefore(startedAt.plus(CLEARING_UP));
  }

  /** Empty while the recorded activity is recent enough, which spares most requests a write. */
  public Optional<Session> seenAt(Instant now) {
    return now.isBefore(lastSeenAt.plus(ACTIVITY_PRECISION))
        ? Optional.empty()
        : Optional.of(new Session(id, account, method, stay, device, startedAt, now));
  }
}
