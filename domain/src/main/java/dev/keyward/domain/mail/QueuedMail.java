package dev.keyward.domain.mail;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * A mail that waits for delivery.
 *
 * @param sealedContent the link and the detail, encrypted
 */
public record QueuedMail(
    UUID id,
    EmailAddress to,
    MailKind kind,
    Bytes sealedContent,
    Instant queuedAt,
    int attempts,
    Instant dueAt) {
  /** Longer than any one delivery takes, so that no other node picks the mail up meanwhile. */
  private static final Duration DELIVERY_LEASE = Duration.ofMinutes(5);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  public static QueuedMail queue(UUID id, Mail mail, Bytes sealedContent, Instant now) {
    return new QueuedMail(id, mail.to(), mail.kind(), sealedContent, now, 0, now);
  }

  /** No mail is put off for longer than this, even by a node whose clock is ahead. */
  public static Instant allDueBy(Instant now) {
    return now.plus(Duration.ofDays(1));
  }

  public QueuedMail attempt(Instant now) {
    return new QueuedMail(
        id, to, kind, sealedContent, queuedAt, attempts + 1, now.plus(DELIVERY_LEASE));
  }

  /** The pause doubles with each attempt. */
  public QueuedMail postpone(Instant now) {
    Duration doubled = FIRST_PAUSE.multipliedBy(1L << Math.min(Math.max(attempts - 1, 0), 20));
    Duration pause = Collections.min(List.of(doubled, LONGEST_PAUSE));
    return new QueuedMail(id, to, kind, sealedContent, queuedAt, attempts, now.plus(pause));
  }
}
