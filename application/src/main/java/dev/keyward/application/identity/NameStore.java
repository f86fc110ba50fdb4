package dev.keyward.application.identity;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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

  /**
   * Those of these accounts whose wanted name is another's. This and the next two are for imports.
   * Unless you override this one, a dry run takes every name to be free.
   */
  default Set<AccountId> forestalled(Map<AccountId, UserName> wanted) {
    return Set.of();
  }

  /** As {@link #reserve} for each. Returns the accounts that did not get theirs. */
  default Set<AccountId> reserveAll(Map<AccountId, UserName> wanted) {
    return wanted.entrySet().stream()
        .filter(wish -> !reserve(wish.getValue(), wish.getKey()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  default void saveAll(List<Names> all) {
    all.forEach(this::save);
  }
}
