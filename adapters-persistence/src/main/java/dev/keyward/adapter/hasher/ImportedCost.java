package dev.keyward.adapter.hasher;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** How long this machine may take to check the slowest imported hash that the site has. */
final class ImportedCost {
  /** An import may run beside the server, and the machine's speed changes. */
  static final Duration REVIEW_EVERY = Duration.ofMinutes(1);

  private static final int PROBES = 4;

  /** The first probes after a start run before the code is compiled. */
  private static final int FIRST_PROBES = 24;

  /** A real check on a busy machine is slower than the quickest probe. */
  private static final int MARGIN = 2;

  /** Those of .NET since version 7, and of Keycloak since version 25. */
  private static final List<ForeignHash> DEFAULTS =
      List.of(Pbkdf2Hash.decoy(Pbkdf2Hash.Digest.SHA512, 100_000), ForeignArgon2.decoy(7168, 5));

  private final Supplier<List<Account>> storedSample;
  private final ToLongFunction<ForeignHash> nanosToCheck;
  private final Stopwatch stopwatch;

  /** Both by probe. */
  private final Map<ForeignHash, Long> mostWork = new HashMap<>();

  private final Map<ForeignHash, Long> probeNanos = new HashMap<>();
  private long nextReview;

  ImportedCost(
      Supplier<List<Account>> storedSample,
      ToLongFunction<ForeignHash> nanosToCheck,
      Stopwatch stopwatch) {
    this.storedSample = storedSample;
    this.nanosToCheck = nanosToCheck;
    this.stopwatch = stopwatch;
    this.nextReview = stopwatch.now();
  }

  /** A check that takes up several cores holds the queue up as long as that many would. */
  synchronized void allowFor(ForeignHash hash) {
    mostWork.merge(hash.probe(), hash.work() * Argon2idHasher.coresFor(hash), Math::max);
  }

  /** From probes, never from real checks, so that it does not show whose password was tried. */
  synchronized long nanos() {
    if (stopwatch.now() - nextReview >= 0) {
      storedSample.get().forEach(this::learnFrom);
      probeNanos.replaceAll((decoy, earlier) -> probe(decoy, PROBES));
      nextReview = stopwatch.now() + REVIEW_EVERY.toNanos();
    }
    long slowest = 0;
    for (Map.Entry<ForeignHash, Long> most : mostWork.entrySet()) {
      long probed = probeNanos.computeIfAbsent(most.getKey(), decoy -> probe(decoy, FIRST_PROBES));
      slowest = Math.max(slowest, probed * most.getValue() / most.getKey().work());
    }
    return MARGIN * slowest;
  }

  /**
   * Any imported account speaks for others whose hash the sample misses. A site with none need not
   * wait.
   */
  private void learnFrom(Account account) {
    if (account.has(AccountFlag.IMPORTED)) {
      DEFAULTS.forEach(this::allowFor);
    }
    account.password().flatMap(ForeignHash::of).ifPresent(this::allowFor);
  }

  private long probe(ForeignHash decoy, int times) {
    return LongStream.generate(() -> nanosToCheck.applyAsLong(decoy))
        .limit(times)
        .min()
        .orElseThrow();
  }
}
