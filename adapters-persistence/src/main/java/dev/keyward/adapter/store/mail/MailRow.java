package dev.keyward.adapter.store.mail;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.QueuedMail;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@MappedEntity("queued_mail")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record MailRow(
    @Id byte[] id,
    String recipient,
    MailKind kind,
    byte[] sealedContent,
    long queuedAt,
    int attempts,
    long dueAt,
    @Nullable String lastError) {

  static MailRow of(QueuedMail mail) {
    return new MailRow(
        Columns.binary(mail.id()),
        mail.to().text(),
        mail.kind(),
        mail.sealedContent().toArray(),
        mail.queuedAt().toEpochMilli(),
        mail.attempts(),
        mail.dueAt().toEpochMilli(),
        null);
  }

  QueuedMail toMail() {
    return new QueuedMail(
        Columns.uuid(id),
        EmailAddress.of(recipient),
        kind,
        Bytes.of(sealedContent),
        Instant.ofEpochMilli(queuedAt),
        attempts,
        Instant.ofEpochMilli(dueAt));
  }
}
