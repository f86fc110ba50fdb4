package dev.keyward.adapter.store.oidc;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.domain.oidc.SigningKey;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class SqlSigningKeyStore implements SigningKeyStore {
  private final SigningKeyRepository rows;

  SqlSigningKeyStore(SigningKeyRepository rows) {
    this.rows = rows;
  }

  @Override
  public boolean add(SigningKey key) {
    return SqlErrors.unlessDuplicate(() -> rows.insert(SigningKeyRow.of(key)));
  }

  @Override
  public List<SigningKey> all() {
    return rows.listOrderByGenerationDesc().stream().map(SigningKeyRow::toKey).toList();
  }

  @Override
  public void remove(int generation) {
    rows.deleteByGeneration(generation);
  }

  @Override
  public boolean reseal(SigningKey key) {
    return rows.updateSeal(key.generation(), key.sealedPrivateKey().toArray()) == 1;
  }
}
