package dev.keyward.application.secondfactor;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import java.util.List;
import java.util.Optional;

/** Each account's one authenticator app. Callers hold the account's lock when they write. */
@Port(store = true)
public interface AuthenticatorAppStore {
  Optional<AuthenticatorApp> find(AccountId account);

  /** Adds it, or replaces the account's earlier one. */
  void save(AuthenticatorApp app);

  void remove(AccountId account);

  /**
   * Accounts that have an app, in a fixed order in which {@link AccountId#NOBODY} comes first. A
   * change of the server's secret seals their apps anew; one that is not listed waits for its next
   * use.
   */
  default List<AccountId> ownersAfter(AccountId last, int limit) {
    return List.of();
  }
}
