package dev.keyward.application.outside;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import java.util.List;
import java.util.Optional;

/**
 * Which outside identity opens which account. It needs no account rows. Callers hold the account's
 * lock when they write.
 */
@Port(store = true)
public interface OutsideLoginStore {
  /** False, with nothing stored, when the identity is linked already, across all nodes. */
  boolean add(OutsideLogin login);

  Optional<OutsideLogin> find(OutsideIdentity identity);

  /** Oldest first. */
  List<OutsideLogin> of(AccountId account);

  /**
   * Those of this issuer whose {@link OutsideIdentity#key} comes after the given one, in the order
   * of unsigned bytes.
   */
  List<OutsideLogin> at(String issuer, Bytes after, int limit);

  void remove(OutsideIdentity identity);
}
