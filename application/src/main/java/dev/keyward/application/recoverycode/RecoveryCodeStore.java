package dev.keyward.application.recoverycode;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.Map;

/** The digests of each account's unspent recovery codes. */
@Port(store = true)
public interface RecoveryCodeStore {
  /** Puts these in the place of all that the account had. Call it in a transaction. */
  void replace(AccountId account, List<Bytes> digests);

  /** True for exactly one caller per code, across all nodes. */
  boolean spend(AccountId account, Bytes digest);

  int count(AccountId account);

  /**
   * For imported accounts, which have none yet: override it to save round trips. Call it in a
   * transaction.
   */
  default void addAll(Map<AccountId, List<Bytes>> digests) {
    digests.forEach(this::replace);
  }
}
