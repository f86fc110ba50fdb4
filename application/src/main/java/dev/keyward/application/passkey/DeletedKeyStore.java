package dev.keyward.application.passkey;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import java.util.List;

/**
 * The keys that were deleted here, for good. It must work without the accounts, and outlasts them.
 */
@Port(store = true)
public interface DeletedKeyStore {
  /** Does nothing when the id is there already. */
  void add(DeletedKey key);

  /** Those of these ids that were deleted. */
  List<DeletedKey> among(List<CredentialId> ids);

  /** The latest first. */
  List<DeletedKey> of(UserHandle owner, int limit);
}
