package dev.keyward.domain.movein;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.UserHandle;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A user as another system knew them.
 *
 * @param handle their id there, which their passkeys carry as the user handle
 * @param passwordHash in that system's format
 */
public record ForeignUser(
    UserHandle handle,
    EmailAddress email,
    Optional<String> passwordHash,
    Set<AccountFlag> flags,
    ForeignDetails details) {
  public ForeignUser(
      UserHandle handle,
      EmailAddress email,
      Optional<String> passwordHash,
      Set<AccountFlag> flags) {
    this(handle, email, passwordHash, flags, ForeignDetails.NONE);
  }

  /**
   * A GUID stays the account's id, so that apps can match the {@code sub} claim to their old
   * records.
   */
  public static AccountId idOf(UserHandle handle) {
    return AccountId.parse(handle.bytes().toUtf8())
        .orElseGet(() -> new AccountId(UUID.nameUUIDFromBytes(handle.bytes().toArray())));
  }

  public Account toAccount(Optional<PasswordHash> password, Instant now) {
    return new Account(idOf(handle), handle, email, password, flags, Set.of(), now)
        .with(AccountFlag.IMPORTED);
  }

  @Override
  public String toString() {
    return "ForeignUser[" + email + "]";
  }
}
