package dev.keyward.application.grant;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A fake that keeps the grant store's contract. A row whose parent is gone counts as gone. */
public final class InMemoryGrantStore implements GrantStore {
  private final InMemoryTable<ClientId, Client> clients;
  private final InMemoryTable<UUID, Grant> grants;
  private final InMemoryTable<Bytes, GrantToken> tokens;

  public InMemoryGrantStore(InMemoryDatabase database) {
    this.clients = database.clients();
    this.grants = database.ownedTable(Grant::id, Grant::account);
    this.tokens = database.table(GrantToken::digest);
    database.onClientRemoved(client -> grants.removeWhere(grant -> grant.client().equals(client)));
  }

  @Override
  public void add(Grant grant) {
    grants.add(grant);
  }

  @Override
  public Optional<Grant> find(UUID id) {
    return grants.find(id).filter(this::hasClient);
  }

  @Override
  public Optional<Grant> lock(UUID id) {
    return find(id);
  }

  @Override
  public List<Grant> of(AccountId account) {
    return grants.where(grant -> grant.account().equals(account) && hasClient(grant)).toList();
  }

  @Override
  public void update(Grant grant) {
    grants.update(grant.id(), stored -> grant);
  }

  @Override
  public void remove(UUID id) {
    grants.remove(id);
  }

  @Override
  public void addToken(GrantToken token) {
    tokens.add(token);
  }

  @Override
  public Optional<GrantToken> findToken(Bytes digest) {
    return tokens.find(digest).filter(token -> find(token.grant()).isPresent());
  }

  @Override
  public boolean spendToken(Bytes digest) {
    return findToken(digest).isPresent()
        && tokens.updateIf(
            digest,
            token -> !token.spent(),
            token -> new GrantToken(digest, token.kind(), token.grant(), token.expiresAt(), true));
  }

  private boolean hasClient(Grant grant) {
    return clients.find(grant.client()).isPresent();
  }
}
