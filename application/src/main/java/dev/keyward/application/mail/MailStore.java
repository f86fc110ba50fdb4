package dev.keyward.application.mail;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.mail.StuckMail;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** Port: the queue of mail that has not been delivered yet. */
public interface MailStore {
  void add(QueuedMail mail);

  /** Mail that is due at or before the given time, the longest due first. */
  List<QueuedMail> due(Instant now, int limit);

  /**
   * Stores the attempts and due time of {@code next}, if those of {@code seen} still stand. True
   * for exactly one caller, across all nodes.
   */
  boolean replace(QueuedMail seen, QueuedMail next);

  void remove(UUID id);

  /**
   * Stores another seal of the same content, if the mail is still there. Call it in a transaction.
   */
  default void reseal(QueuedMail seen, Bytes sealedContent) {
    if (replace(seen, seen)) {
      remove(seen.id());
      add(
          new QueuedMail(
              seen.id(),
              seen.to(),
              seen.kind(),
              sealedContent,
              seen.queuedAt(),
              seen.attempts(),
              seen.dueAt()));
    }
  }

  /** Keeps why the last attempt failed, for {@link #stuck}. */
  default void noteFailure(UUID id, String error) {}

  /** Mail that has failed at least once, the latest queued first. */
  default List<StuckMail> stuck(int limit) {
    return due(Instant.ofEpochMilli(Long.MAX_VALUE), limit).stream()
        .filter(mail -> mail.attempts() > 1)
        .sorted(Comparator.comparing(QueuedMail::queuedAt).reversed())
        .map(mail -> new StuckMail(mail, ""))
        .toList();
  }
}
