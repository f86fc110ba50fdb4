package dev.keyward.application.identity;

import dev.keyward.application.common.Port;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;

/** The operator's own claims. It needs no account rows. Names are compared exactly. */
@Port(store = true)
public interface ClaimStore {
  /** In no particular order. */
  List<CustomClaim> of(List<ClaimHolder> holders);

  /** Adds it, or replaces the holder's claim of that name. */
  void save(CustomClaim claim);

  /** False when there was none. */
  boolean remove(ClaimHolder holder, String name);
}
