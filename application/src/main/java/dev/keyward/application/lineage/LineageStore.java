package dev.keyward.application.lineage;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Ref;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Where things came from. It must work without the accounts, which may be kept elsewhere. Callers
 * hold the account's lock when they write.
 */
@Port(store = true)
public interface LineageStore {
  /** Adds it, or replaces the one of that account and subject. */
  void save(Lineage lineage);

  Optional<Lineage> find(AccountId account, Ref subject);

  /** In no particular order. */
  List<Lineage> of(AccountId account, Ref.Kind kind);

  void remove(AccountId account, Ref subject);

  /** Removes up to {@code limit} that expired before the cutoff, and returns how many. */
  int removeLapsed(Instant cutoff, int limit);
}
