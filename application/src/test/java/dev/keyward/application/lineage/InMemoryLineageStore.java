package dev.keyward.application.lineage;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Ref;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A fake that keeps the lineage store's contract. */
public final class InMemoryLineageStore implements LineageStore {
  private record Key(AccountId account, Ref subject) {}

  private final InMemoryTable<Key, Lineage> rows;

  public InMemoryLineageStore(InMemoryDatabase database) {
    this.rows = database.table(row -> new Key(row.account(), row.subject()));
  }

  @Override
  public void save(Lineage lineage) {
    remove(lineage.account(), lineage.subject());
    rows.add(lineage);
  }

  @Override
  public Optional<Lineage> find(AccountId account, Ref subject) {
    return rows.find(new Key(account, subject));
  }

  @Override
  public List<Lineage> of(AccountId account, Ref.Kind kind) {
    return rows.where(row -> row.account().equals(account) && row.subject().kind() == kind)
        .toList();
  }

  @Override
  public void remove(AccountId account, Ref subject) {
    rows.remove(new Key(account, subject));
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    List<Lineage> lapsed =
        rows.where(row -> row.expiresAt().filter(cutoff::isAfter).isPresent())
            .limit(limit)
            .toList();
    lapsed.forEach(row -> remove(row.account(), row.subject()));
    return lapsed.size();
  }
}
