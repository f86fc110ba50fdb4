package dev.keyward.application.mail;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** A fake that keeps the mail store's contract. */
public final class InMemoryMailStore implements MailStore {
  private final InMemoryTable<UUID, QueuedMail> queue;

  public InMemoryMailStore(InMemoryDatabase database) {
    this.queue = database.table(QueuedMail::id);
  }

  @Override
  public void add(QueuedMail mail) {
    queue.add(mail);
  }

  @Override
  public List<QueuedMail> due(Instant now, int limit) {
    return queue
        .where(mail -> !mail.dueAt().isAfter(now))
        .sorted(Comparator.comparing(QueuedMail::dueAt))
        .limit(limit)
        .toList();
  }

  @Override
  public boolean replace(QueuedMail seen, QueuedMail next) {
    return queue.updateIf(
        seen.id(),
        stored -> stored.attempts() == seen.attempts() && stored.dueAt().equals(seen.dueAt()),
        stored ->
            new QueuedMail(
                stored.id(),
                stored.to(),
                stored.kind(),
                stored.sealedContent(),
                stored.queuedAt(),
                next.attempts(),
                next.dueAt()));
  }

  @Override
  public void remove(UUID id) {
    queue.remove(id);
  }

  @Override
  public boolean reseal(UUID id, Bytes sealedContent) {
    return queue.update(
        id,
        mail ->
            new QueuedMail(
                id,
                mail.to(),
                mail.kind(),
                sealedContent,
                mail.queuedAt(),
                mail.attempts(),
                mail.dueAt()));
  }
}
