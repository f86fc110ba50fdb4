package dev.keyward.application.testing;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.Optional;

/** Hashes nothing, but counts the work and can let something happen in the middle of it. */
public final class FakeHasher implements PasswordHasher {
  public int checks;
  public int hashes;
  public Runnable duringCheck = () -> {};

  @Override
  public PasswordHash hash(Password password) {
    hashes++;
    return hashOf(password);
  }

  @Override
  public boolean matches(Password password, Optional<PasswordHash> hash) {
    checks++;
    duringCheck.run();
    return hash.equals(Optional.of(hashOf(password)));
  }

  private static PasswordHash hashOf(Password password) {
    return new PasswordHash("hash of " + password.normalized());
  }
}
