package dev.keyward.application.identity;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A fake that keeps the claim store's contract. */
public final class InMemoryClaimStore implements ClaimStore {
  private record Key(ClaimHolder holder, String name) {}

  private final InMemoryTable<Key, CustomClaim> rows;

  public InMemoryClaimStore(InMemoryDatabase database) {
    this.rows = database.table(claim -> new Key(claim.holder(), claim.name()));
  }

  @Override
  public List<CustomClaim> of(List<ClaimHolder> holders) {
    return rows.where(claim -> holders.contains(claim.holder())).toList();
  }

  @Override
  public void save(CustomClaim claim) {
    rows.put(claim);
  }

  @Override
  public boolean remove(ClaimHolder holder, String name) {
    return rows.remove(new Key(holder, name));
  }

  @Override
  public Optional<Set<GroupName>> groups() {
    return Optional.of(
        rows.where(claim -> true)
            .flatMap(claim -> claim.holder().group().stream())
            .collect(Collectors.toSet()));
  }
}
