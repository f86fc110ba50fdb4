package dev.keyward.application.passkey;

import dev.keyward.application.common.Time;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.passkey.Passkey;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What devices may be told to forget. A key's absence proves nothing, so only a recorded deletion
 * counts.
 */
public final class DeletedKeys {
  private final DeletedKeyStore store;
  private final Time time;

  public DeletedKeys(DeletedKeyStore store, Time time) {
    this.store = store;
    this.time = time;
  }

  public void add(CredentialId id, Account owner) {
    store.add(new DeletedKey(id, owner.handle(), time.now()));
  }

  /** The latest, up to as many as an account can hold. */
  public List<DeletedKey> of(Account owner) {
    return store.of(owner.handle(), Passkey.MAX_PER_ACCOUNT);
  }

  public Set<CredentialId> among(List<CredentialId> ids) {
    return store.among(ids).stream().map(DeletedKey::id).collect(Collectors.toSet());
  }

  boolean include(CredentialId id) {
    return !store.among(List.of(id)).isEmpty();
  }

  /**
   * The handle must match too: anyone can register and delete an id that is someone else's
   * elsewhere.
   */
  boolean include(Assertion assertion) {
    return store.among(List.of(assertion.credentialId())).stream()
        .anyMatch(key -> assertion.userHandle().filter(key.owner()::answersTo).isPresent());
  }
}
