package dev.keyward.application.client;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.ServiceToken;
import java.time.Instant;
import java.util.Optional;

/** A fake that keeps the service token store's contract. */
public final class InMemoryServiceTokenStore implements ServiceTokenStore {
  private final InMemoryTable<Bytes, ServiceToken> rows;

  public InMemoryServiceTokenStore(InMemoryDatabase database) {
    this.rows = database.table(ServiceToken::digest);
  }

  @Override
  public void add(ServiceToken token) {
    rows.add(token);
  }

  @Override
  public Optional<ServiceToken> find(Bytes digest) {
    return rows.find(digest);
  }

  @Override
  public void remove(Bytes digest) {
    rows.remove(digest);
  }

  @Override
  public void removeAllOf(ClientId client) {
    rows.removeWhere(token -> token.client().equals(client));
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    return rows.removeWhere(
        rows.where(token -> token.expiresAt().isBefore(cutoff)).limit(limit).toList()::contains);
  }
}
