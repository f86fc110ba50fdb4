package dev.keyward.application.identity;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The operator's own claims. It needs no account rows. Names are compared exactly. */
@Port(store = true)
public interface ClaimStore {
  /** In no particular order. */
  List<CustomClaim> of(List<ClaimHolder> holders);

  /** Adds it, or replaces the holder's claim of that name. */
  void save(CustomClaim claim);

  /** False when there was none. */
  boolean remove(ClaimHolder holder, String name);

  /** The groups that have a claim. Absent if this store cannot list them. */
  default Optional<Set<GroupName>> groups() {
    return Optional.empty();
  }

  /** For imports: override it to save round trips. */
  default void saveAll(List<CustomClaim> all) {
    all.forEach(this::save);
  }
}
