package dev.keyward.application.identity;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.LoginName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that imported accounts log in with, at most one each. It needs no account rows. */
@Port(store = true)
public interface LoginNameStore {
  /** Throws when a name is taken, or an account has one. Call it in a transaction. */
  void addAll(Map<AccountId, LoginName> names);

  /** Those of these names that are taken. They are compared by {@link LoginName#key()}. */
  Map<LoginName, AccountId> holders(List<LoginName> names);

  Optional<LoginName> of(AccountId account);

  boolean isEmpty();

  /** Frees its name. */
  void remove(AccountId account);
}
