package dev.keyward.application.passkey;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import java.util.List;
import java.util.Optional;

/** Where passkeys are kept. Ids are compared as bytes. */
@Port(store = true)
public interface PasskeyStore {
  /** False, with nothing changed, when any account has this credential id. */
  boolean add(Passkey passkey);

  Optional<Passkey> find(CredentialId id);

  /** Finds the passkey and keeps other callers of this waiting until the transaction ends. */
  Optional<Passkey> lock(CredentialId id);

  /** Oldest first. */
  List<Passkey> ownedBy(AccountId owner);

  /** Stores the name, the authenticator's state and the time of use; the rest never changes. */
  void update(Passkey passkey);

  void remove(CredentialId id);

  /**
   * Those of these passkeys that exist. This and the next are for imports: override them to save
   * round trips.
   */
  default List<Passkey> findAll(List<CredentialId> ids) {
    return ids.stream().distinct().map(this::find).flatMap(Optional::stream).toList();
  }

  /** Throws when {@link #add} would refuse one. Call it in a transaction. */
  default void addAll(List<Passkey> passkeys) {
    if (!passkeys.stream().allMatch(this::add)) {
      throw new IllegalStateException("A credential id is taken");
    }
  }
}
