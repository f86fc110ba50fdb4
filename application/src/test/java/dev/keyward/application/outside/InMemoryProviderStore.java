package dev.keyward.application.outside;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.outside.Provider;
import java.util.Comparator;
import java.util.List;

/** A fake that keeps the provider store's contract. */
public final class InMemoryProviderStore implements ProviderStore {
  private final InMemoryTable<String, Provider> rows;

  public InMemoryProviderStore(InMemoryDatabase database) {
    this.rows = database.table(Provider::id);
  }

  @Override
  public List<Provider> all() {
    return rows.where(any -> true).sorted(Comparator.comparing(Provider::id)).toList();
  }

  @Override
  public boolean add(Provider provider) {
    return rows.where(other -> other.issuer().equals(provider.issuer())).findAny().isEmpty()
        && rows.addIfAbsent(provider);
  }

  @Override
  public boolean replace(Provider read, Provider changed) {
    return rows.updateIf(read.id(), read::equals, before -> changed);
  }

  @Override
  public void remove(String id) {
    rows.remove(id);
  }
}
