package dev.keyward.application.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.LoginName;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps the names that imported people log in with. Only an import gives one. */
public final class LoginNames {
  private final LoginNameStore store;

  public LoginNames(LoginNameStore store) {
    this.store = store;
  }

  /** Those of these names that are taken. */
  public Map<LoginName, AccountId> holders(List<LoginName> names) {
    return store.holders(names);
  }

  /**
   * Throws when a name is taken or given twice. One that is just the account's address is left out,
   * so that it does not outlast a change of address. Call it in a transaction.
   */
  public void keep(Map<Account, LoginName> names) {
    store.addAll(
        names.entrySet().stream()
            .filter(named -> !named.getValue().spells(named.getKey().email()))
            .collect(Collectors.toMap(named -> named.getKey().id(), Map.Entry::getValue)));
  }
}
