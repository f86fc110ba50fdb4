package dev.keyward.application.identity;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.Optional;
import java.util.Set;

/** People's names. It needs no account rows. */
@Port(store = true)
public interface NameStore {
  Optional<Names> find(AccountId account);

  /** Adds them, or replaces the account's. */
  void save(Names names);

  /** Its user names stay reserved. */
  void remove(AccountId account);

  /**
   * Ties a user name's {@link UserName#key key} to the account for good. False if it is another's,
   * across all nodes.
   */
  boolean reserve(UserName name, AccountId account);

  /**
   * Up to so many accounts whose user name or display name holds the text, in any case. It may
   * ignore accents too. Absent if this store cannot search.
   */
  default Optional<Set<AccountId>> search(String text, int limit) {
    return Optional.empty();
  }
}
