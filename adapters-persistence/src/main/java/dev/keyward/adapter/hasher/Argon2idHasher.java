package dev.keyward.adapter.hasher;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.PasswordHasher;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import java.lang.ref.WeakReference;
import java.security.SecureRandom;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.BlockPool;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator.FixedBlockPool;

/** Argon2id at the parameters that OWASP recommends, stored as PHC strings. */
public final class Argon2idHasher implements PasswordHasher {
  /** Lets a test count a foreign hash's work instead of doing it. */
  interface ImportedCheck {
    boolean matches(ForeignHash hash, Password password, BlockPool memory);
  }

  private static final int MEMORY_KIB = 19_456;
  private static final int PASSES = 2;
  private static final int LANES = 1;
  private static final int SALT_BYTES = 16;
  private static final int WORKING_BLOCKS = 4;

  /** Half the cores stay free for passkeys. */
  private static final int CORES =
      Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() / 2));

  /** A site's hashes are of few kinds, so a sample of its accounts shows them. */
  private static final int SAMPLED_ACCOUNTS = 1000;

  private static final Password PROBE = new Password("probe");

  private final SecureRandom random = new SecureRandom();
  private final Semaphore cores = new Semaphore(CORES, /* fair= */ true);

  /**
   * A hash's 19 MiB are used again: as garbage they would make the heap grow to a gigabyte. They
   * are held weakly, so that a server which checks no passwords gets them back.
   */
  private final Deque<WeakReference<BlockPool>> spareMemory = new ConcurrentLinkedDeque<>();

  private final Stopwatch stopwatch;
  private final ImportedCheck importedCheck;
  private final ImportedCost importedCost;
  private final RefusalPace pace;

  /** Reads accounts to learn how slow their imported hashes are, before anyone guesses at one. */
  public Argon2idHasher(AccountStore accounts) {
    this(
        () -> accounts.startingWith(Bytes.EMPTY, 0, SAMPLED_ACCOUNTS),
        Stopwatch.SYSTEM,
        ForeignHash::matches);
  }

  Argon2idHasher(
      Supplier<List<Account>> storedSample, Stopwatch stopwatch, ImportedCheck importedCheck) {
    this.stopwatch = stopwatch;
    this.importedCheck = importedCheck;
    this.importedCost =
        new ImportedCost(
            storedSample,
            decoy ->
                withMemory(
                    memory -> stopwatch.time(() -> importedCheck.matches(decoy, PROBE, memory))),
            stopwatch);
    this.pace = new RefusalPace(CORES, stopwatch);
  }

  @Override
  public PasswordHash hash(Password password) {
    return onOneCore(memory -> saltAndHash(password, memory));
  }

  /**
   * Every refusal takes one Argon2id hash and one turn as long as the slowest imported hash,
   * whatever is stored. A right password does not wait.
   */
  @Override
  public boolean matches(Password password, Optional<PasswordHash> hash) {
    Optional<ForeignHash> imported = hash.flatMap(ForeignHash::of);
    if (imported.isPresent()) {
      return matchesImported(password, imported.get());
    }
    if (onOneCore(memory -> matchesCurrent(password, hash, memory))) {
      return true;
    }
    pace.finishTurn(importedCost.nanos(), 0);
    return false;
  }

  private boolean matchesCurrent(Password password, Optional<PasswordHash> hash, BlockPool memory) {
    Optional<Argon2id> recipe = hash.flatMap(Argon2id::of);
    if (recipe.isEmpty()) {
      saltAndHash(password, memory); // Spends the time that a real check takes.
      return false;
    }
    return Bytes.utf8(recipe.get().hash(password, memory).encoded())
        .equals(Bytes.utf8(hash.orElseThrow().encoded()));
  }

  private boolean matchesImported(Password password, ForeignHash imported) {
    importedCost.allowFor(imported);
    // Before the check, so that the first one after a start runs compiled and fits its turn.
    long turn = importedCost.nanos();
    OptionalLong spentOnRefusal =
        onCores(
            coresFor(imported),
            memory -> {
              long began = stopwatch.now();
              if (importedCheck.matches(imported, password, memory)) {
                return OptionalLong.empty();
              }
              long spent = stopwatch.now() - began;
              saltAndHash(password, memory);
              return OptionalLong.of(spent);
            });
    spentOnRefusal.ifPresent(spent -> pace.finishTurn(turn, spent));
    return spentOnRefusal.isEmpty();
  }

  @Override
  public Optional<PasswordHash> adopt(String foreignHash) {
    return ForeignHash.adopt(foreignHash);
  }

  @Override
  public boolean isOutdated(PasswordHash hash) {
    return ForeignHash.of(hash).isPresent();
  }

  /** Each core stands for the memory of one of our own hashes, so larger ones run fewer at once. */
  static int coresFor(ForeignHash hash) {
    return coresFor(hash, CORES);
  }

  static int coresFor(ForeignHash hash, int cores) {
    return Math.min(cores, 1 + (hash.memoryKib() - 1) / MEMORY_KIB);
  }

  private PasswordHash saltAndHash(Password password, BlockPool memory) {
    byte[] salt = new byte[SALT_BYTES];
    random.nextBytes(salt);
    return new Argon2id(MEMORY_KIB, PASSES, LANES, Bytes.of(salt)).hash(password, memory);
  }

  private <T> T onOneCore(Function<BlockPool, T> work) {
    return onCores(1, work);
  }

  private <T> T onCores(int count, Function<BlockPool, T> work) {
    cores.acquireUninterruptibly(count);
    try {
      return withMemory(work);
    } finally {
      cores.release(count);
    }
  }

  private <T> T withMemory(Function<BlockPool, T> work) {
    BlockPool memory =
        Optional.ofNullable(spareMemory.poll())
            .map(WeakReference::get)
            .orElseGet(() -> new FixedBlockPool(MEMORY_KIB + WORKING_BLOCKS));
    try {
      return work.apply(memory);
    } finally {
      spareMemory.push(new WeakReference<>(memory));
    }
  }
}
