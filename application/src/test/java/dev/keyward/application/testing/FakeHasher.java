package dev.keyward.application.testing;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import java.util.Optional;

/**
 * Hashes quickly, counts the work and can let something happen in the middle of it. It takes "old
 * PASSWORD" as another system's hash.
 */
public final class FakeHasher implements PasswordHasher {
  private static final String FOREIGN = "old ";

  public int checks;
  public int hashes;
  public Runnable duringCheck = () -> {};

  @Override
  public synchronized PasswordHash hash(Password password) {
    hashes++;
    return new PasswordHash(hashes + digestOf(password));
  }

  @Override
  public boolean matches(Password password, Optional<PasswordHash> hash) {
    checks++;
    duringCheck.run();
    return hash.map(PasswordHash::encoded)
        .filter(
            stored ->
                stored.endsWith(digestOf(password)) || stored.equals(FOREIGN + password.typed()))
        .isPresent();
  }

  @Override
  public Optional<PasswordHash> adopt(String foreignHash) {
    return Optional.of(new PasswordHash(foreignHash)).filter(this::isOutdated);
  }

  @Override
  public boolean isOutdated(PasswordHash hash) {
    return hash.encoded().startsWith(FOREIGN);
  }

  private static String digestOf(Password password) {
    return ":" + Bytes.utf8(password.normalized()).sha256().toBase64Url();
  }
}
