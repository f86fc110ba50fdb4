package dev.keyward.adapter.hasher;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import java.lang.ref.WeakReference;
import java.security.SecureRandom;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.FixedBlockPool;

/** Argon2id at the parameters that OWASP recommends, stored as PHC strings. */
public final class Argon2idHasher implements PasswordHasher {
  private static final int MEMORY_KIB = 19_456;
  private static final int PASSES = 2;
  private static final int LANES = 1;
  private static final int SALT_BYTES = 16;
  private static final int WORKING_BLOCKS = 4;

  private final SecureRandom random = new SecureRandom();

  /** Half the cores stay free for passkeys. */
  private final Semaphore cores =
      new Semaphore(
          Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2)),
          /* fair= */ true);

  /**
   * A hash's 19 MiB are used again: as garbage they would make the heap grow to a gigabyte. They
   * are held weakly, so that a server which checks no passwords gets them back.
   */
  private final Deque<WeakReference<BlockPool>> spareMemory = new ConcurrentLinkedDeque<>();

  @Override
  public PasswordHash hash(Password password) {
    byte[] salt = new byte[SALT_BYTES];
    random.nextBytes(salt);
    return onOneCore(
        memory -> new Argon2id(MEMORY_KIB, PASSES, LANES, Bytes.of(salt)).hash(password, memory));
  }

  @Override
  public boolean matches(Password password, Optional<PasswordHash> hash) {
    if (hash.isEmpty()) {
      hash(password); // Spends the time that a real check takes.
      return false;
    }
    String stored = hash.get().encoded();
    if (isOutdated(hash.get())) {
      boolean matches =
          onOneCore(
              memory ->
                  AspNetHash.parse(stored.substring(AspNetHash.PREFIX.length()))
                      .filter(old -> old.matches(password))
                      .isPresent());
      // An old hash may be so quick that a refusal would show that the account exists.
      return matches || matches(password, Optional.empty());
    }
    return onOneCore(
        memory ->
            Bytes.utf8(Argon2id.of(hash.get()).hash(password, memory).encoded())
                .equals(Bytes.utf8(stored)));
  }

  @Override
  public Optional<PasswordHash> adopt(String foreignHash) {
    return AspNetHash.parse(foreignHash)
        .map(sound -> new PasswordHash(AspNetHash.PREFIX + foreignHash));
  }

  @Override
  public boolean isOutdated(PasswordHash hash) {
    return hash.encoded().startsWith(AspNetHash.PREFIX);
  }

  private <T> T onOneCore(Function<BlockPool, T> work) {
    cores.acquireUninterruptibly();
    BlockPool memory =
        Optional.ofNullable(spareMemory.poll())
            .map(WeakReference::get)
            .orElseGet(() -> new FixedBlockPool(MEMORY_KIB + WORKING_BLOCKS));
    try {
      return work.apply(memory);
    } finally {
      spareMemory.push(new WeakReference<>(memory));
      cores.release();
    }
  }
}
