package dev.keyward.adapter.store.mail;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.application.mail.MailStore;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.mail.StuckMail;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

@Singleton
final class SqlMailStore implements MailStore {
  private final MailRepository rows;

  SqlMailStore(MailRepository rows) {
    this.rows = rows;
  }

  @Override
  public void add(QueuedMail mail) {
    rows.insert(MailRow.of(mail));
  }

  @Override
  public List<QueuedMail> due(Instant now, int limit) {
    return rows.findDue(now.toEpochMilli(), limit).stream().map(MailRow::toMail).toList();
  }

  @Override
  public boolean replace(QueuedMail seen, QueuedMail next) {
    int changed =
        rows.updateIfUnchanged(
            Columns.binary(seen.id()),
            seen.attempts(),
            seen.dueAt().toEpochMilli(),
            next.attempts(),
            next.dueAt().toEpochMilli());
    return changed == 1;
  }

  @Override
  public void remove(UUID id) {
    rows.deleteById(Columns.binary(id));
  }

  @Override
  public boolean reseal(UUID id, Bytes sealedContent) {
    return rows.updateSeal(Columns.binary(id), sealedContent.toArray()) == 1;
  }

  @Override
  public void noteFailure(UUID id, String error) {
    rows.updateError(Columns.binary(id), error);
  }

  @Override
  public List<StuckMail> stuck(Instant now, int limit) {
    return rows.findFailed(limit).stream()
        .map(row -> new StuckMail(row.toMail(), Objects.requireNonNullElse(row.lastError(), "")))
        .toList();
  }
}
