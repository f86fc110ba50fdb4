package dev.keyward.application.account;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.Optional;

/** Slow, salted hashing of passwords. Call it outside transactions. */
@Port
public interface PasswordHasher {
  PasswordHash hash(Password password);

  /** Takes as long without a hash as with one, so that timing does not tell who has an account. */
  boolean matches(Password password, Optional<PasswordHash> hash);

  /**
   * Another system's hash in a form that {@link #matches} takes; empty when it cannot be checked
   * here.
   */
  default Optional<PasswordHash> adopt(String foreignHash) {
    return Optional.empty();
  }

  /** Whether the password should be hashed anew when it is next typed. */
  default boolean isOutdated(PasswordHash hash) {
    return false;
  }
}
