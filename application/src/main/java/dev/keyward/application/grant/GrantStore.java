package dev.keyward.application.grant;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Grants and their tokens. A grant goes with its account or its client, and tokens go with their
 * grant.
 */
@Port(store = true)
public interface GrantStore {
  void add(Grant grant);

  Optional<Grant> find(UUID id);

  /** Finds the grant and keeps other callers of this waiting until the transaction ends. */
  Optional<Grant> lock(UUID id);

  /** In no particular order. */
  List<Grant> of(AccountId account);

  void update(Grant grant);

  void remove(UUID id);

  void addToken(GrantToken token);

  Optional<GrantToken> findToken(Bytes digest);

  /** Marks it as spent. True for exactly one caller per token, across all nodes. */
  boolean spendToken(Bytes digest);
}
