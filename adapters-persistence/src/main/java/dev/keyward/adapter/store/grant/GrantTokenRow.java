package dev.keyward.adapter.store.grant;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.GrantToken;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

@MappedEntity("grant_tokens")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record GrantTokenRow(
    @Id byte[] id, GrantToken.Kind kind, byte[] grantId, long expiresAt, boolean spent) {
  static GrantTokenRow of(GrantToken token) {
    return new GrantTokenRow(
        token.digest().toArray(),
        token.kind(),
        Columns.binary(token.grant()),
        token.expiresAt().toEpochMilli(),
        token.spent());
  }

  GrantToken toToken() {
    return new GrantToken(
        Bytes.of(id), kind, Columns.uuid(grantId), Instant.ofEpochMilli(expiresAt), spent);
  }
}
