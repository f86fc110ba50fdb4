package dev.keyward.application.oidc;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.oidc.SigningKey;
import java.util.Comparator;
import java.util.List;

/** A fake that keeps the signing key store's contract. */
public final class InMemorySigningKeyStore implements SigningKeyStore {
  private final InMemoryTable<Integer, SigningKey> keys;

  public InMemorySigningKeyStore(InMemoryDatabase database) {
    this.keys = database.table(SigningKey::generation);
  }

  @Override
  public boolean add(SigningKey key) {
    return keys.addIfAbsent(key);
  }

  @Override
  public List<SigningKey> all() {
    return keys.where(key -> true)
        .sorted(Comparator.comparing(SigningKey::generation).reversed())
        .toList();
  }

  @Override
  public void remove(int generation) {
    keys.remove(generation);
  }

  @Override
  public boolean reseal(SigningKey key) {
    return keys.update(key.generation(), stored -> key);
  }
}
