package dev.keyward.application.secret;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.secret.SecretChange;
import java.util.Comparator;
import java.util.List;

/** A fake that keeps the contract of the store of secret changes. */
public final class InMemorySecretChangeStore implements SecretChangeStore {
  private final InMemoryTable<Integer, SecretChange> changes;

  public InMemorySecretChangeStore(InMemoryDatabase database) {
    this.changes = database.table(SecretChange::generation);
  }

  @Override
  public boolean add(SecretChange change) {
    return changes.addIfAbsent(change);
  }

  @Override
  public List<SecretChange> all() {
    return changes
        .where(change -> true)
        .sorted(Comparator.comparing(SecretChange::generation).reversed())
        .toList();
  }

  @Override
  public void finish(int generation) {
    changes.update(
        generation,
        change -> new SecretChange(generation, change.mark(), change.sealedFormer(), true));
  }
}
