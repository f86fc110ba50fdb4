package dev.keyward.adapter.store.mail;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailedLink;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("mailed_links")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record LinkRow(
    @Id byte[] id,
    LinkPurpose purpose,
    byte[] accountId,
    String sentTo,
    byte[] browserDigest,
    long expiresAt) {

  static LinkRow of(MailedLink link) {
    return new LinkRow(
        link.digest().toArray(),
        link.purpose(),
        Columns.binary(link.account()),
        link.sentTo().text(),
        link.browserDigest().toArray(),
        link.expiresAt().toEpochMilli());
  }

  MailedLink toLink() {
    return new MailedLink(
        Bytes.of(id),
        purpose,
        Columns.accountId(accountId),
        EmailAddress.of(sentTo),
        Bytes.of(browserDigest),
        Instant.ofEpochMilli(expiresAt));
  }
}
