package dev.keyward.application.passkey;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import java.util.Comparator;
import java.util.List;

/** A fake that keeps the contract of the store of deleted keys. */
public final class InMemoryDeletedKeyStore implements DeletedKeyStore {
  private final InMemoryTable<CredentialId, DeletedKey> rows;

  public InMemoryDeletedKeyStore(InMemoryDatabase database) {
    this.rows = database.table(DeletedKey::id);
  }

  @Override
  public void add(DeletedKey key) {
    rows.addIfAbsent(key);
  }

  @Override
  public List<DeletedKey> among(List<CredentialId> ids) {
    return ids.stream().distinct().flatMap(id -> rows.find(id).stream()).toList();
  }

  @Override
  public List<DeletedKey> of(UserHandle owner, int limit) {
    return rows.where(key -> key.owner().equals(owner))
        .sorted(Comparator.comparing(DeletedKey::deletedAt).reversed())
        .limit(limit)
        .toList();
  }
}
