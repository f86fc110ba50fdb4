package dev.keyward.adapter.store.grant;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Singleton
final class SqlGrantStore implements GrantStore {
  private final GrantRepository grants;
  private final GrantTokenRepository tokens;

  SqlGrantStore(GrantRepository grants, GrantTokenRepository tokens) {
    this.grants = grants;
    this.tokens = tokens;
  }

  @Override
  public void add(Grant grant) {
    grants.insert(GrantRow.of(grant));
  }

  @Override
  public Optional<Grant> find(UUID id) {
    return grants.findById(Columns.binary(id)).map(GrantRow::toGrant);
  }

  @Override
  public Optional<Grant> lock(UUID id) {
    return grants.findByIdForUpdate(Columns.binary(id)).map(GrantRow::toGrant);
  }

  @Override
  public List<Grant> of(AccountId account) {
    return grants.findByAccountId(Columns.binary(account)).stream().map(GrantRow::toGrant).toList();
  }

  @Override
  public void update(Grant grant) {
    grants.update(GrantRow.of(grant));
  }

  @Override
  public void remove(UUID id) {
    grants.deleteById(Columns.binary(id));
  }

  @Override
  public void addToken(GrantToken token) {
    tokens.insert(GrantTokenRow.of(token));
  }

  @Override
  public Optional<GrantToken> findToken(Bytes digest) {
    return tokens.findById(digest.toArray()).map(GrantTokenRow::toToken);
  }

  @Override
  public boolean spendToken(Bytes digest) {
    return tokens.spend(digest.toArray()) == 1;
  }
}
