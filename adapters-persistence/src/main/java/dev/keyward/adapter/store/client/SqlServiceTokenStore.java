package dev.keyward.adapter.store.client;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.ServiceToken;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

@Singleton
final class SqlServiceTokenStore implements ServiceTokenStore {
  private final Statements statements;

  SqlServiceTokenStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public void add(ServiceToken token) {
    statements.update(
        "INSERT INTO service_tokens (id, client_id, secret_digest, scopes, expires_at) VALUES (?, ?, ?, ?, ?)",
        token.digest().toArray(),
        ClientColumn.of(token.client()),
        token.secretDigest().toArray(),
        String.join(" ", token.scopes()),
        token.expiresAt().toEpochMilli());
  }

  @Override
  public Optional<ServiceToken> find(Bytes digest) {
    return statements
        .query(
            "SELECT client_id, secret_digest, scopes, expires_at FROM service_tokens WHERE id = ?",
            row ->
                new ServiceToken(
                    digest,
                    ClientColumn.read(row.getBytes(1)),
                    Bytes.of(row.getBytes(2)),
                    Columns.words(row.getString(3)),
                    Instant.ofEpochMilli(row.getLong(4))),
            digest.toArray())
        .stream()
        .findFirst();
  }

  @Override
  public void remove(Bytes digest) {
    statements.update("DELETE FROM service_tokens WHERE id = ?", digest.toArray());
  }

  @Override
  public void removeAllOf(ClientId client) {
    statements.update("DELETE FROM service_tokens WHERE client_id = ?", ClientColumn.of(client));
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    return statements.update(
        "DELETE FROM service_tokens WHERE expires_at < ? LIMIT ?",
        cutoff.toEpochMilli(),
        (long) limit);
  }
}
