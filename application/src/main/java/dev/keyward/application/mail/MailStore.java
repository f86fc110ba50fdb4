package dev.keyward.application.mail;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.mail.StuckMail;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** The queue of mail that has not been delivered yet. */
@Port(store = true)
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
   * Stores another seal of the same content, and says whether it did. A mail that is not sealed
   * anew still opens after a change of the server's secret.
   */
  default boolean reseal(UUID id, Bytes sealedContent) {
    return false;
  }

  /** Keeps why the last attempt failed, for {@link #stuck}. */
  default void noteFailure(UUID id, String error) {}

  /** Mail that has failed, the latest queued first. The default looks at no more than the limit. */
  default List<StuckMail> stuck(Instant now, int limit) {
    return due(QueuedMail.allDueBy(now), limit).stream()
        .filter(mail -> mail.attempts() > 1)
        .sorted(Comparator.comparing(QueuedMail::queuedAt).reversed())
        .map(mail -> new StuckMail(mail, ""))
        .toList();
  }
}
