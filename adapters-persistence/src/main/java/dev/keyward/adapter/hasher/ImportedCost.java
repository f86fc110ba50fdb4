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

  private static final int PROBE_ITERATIONS = 5_000;
  private static final int PROBES = 4;

  /** The first probes after a start run before the code is compiled. */
  private static final int FIRST_PROBES = 24;

  /** A real check on a busy machine is slower than the quickest probe. */
  private static final int MARGIN = 2;

  private static final AspNetHash DEFAULT_SINCE_DOTNET_7 =
      AspNetHash.decoy(AspNetHash.SHA512, 100_000);

  private final Supplier<List<Account>> storedSample;
  private final ToLongFunction<AspNetHash> nanosToCheck;
  private final Stopwatch stopwatch;

  private final Map<String, Integer> mostIterations = new HashMap<>();

  private final Map<String, Long> probeNanos = new HashMap<>();
  private long nextReview;

  ImportedCost(
      Supplier<List<Account>> storedSample,
      ToLongFunction<AspNetHash> nanosToCheck,
      Stopwatch stopwatch) {
    this.storedSample = storedSample;
    this.nanosToCheck = nanosToCheck;
    this.stopwatch = stopwatch;
    this.nextReview = stopwatch.now();
  }

  synchronized void allowFor(AspNetHash hash) {
    mostIterations.merge(hash.algorithm(), hash.iterations(), Math::max);
  }

  /** From probes, never from real checks, so that it does not show whose password was tried. */
  synchronized long nanos() {
    if (stopwatch.now() - nextReview >= 0) {
      storedSample.get().forEach(this::learnFrom);
      probeNanos.replaceAll((algorithm, earlier) -> probe(algorithm, PROBES));
      nextReview = stopwatch.now() + REVIEW_EVERY.toNanos();
    }
    long slowest = 0;
    for (Map.Entry<String, Integer> most : mostIterations.entrySet()) {
      long probed =
          probeNanos.computeIfAbsent(most.getKey(), algorithm -> probe(algorithm, FIRST_PROBES));
      slowest = Math.max(slowest, probed * most.getValue() / PROBE_ITERATIONS);
    }
    return MARGIN * slowest;
  }

  /**
   * Any imported account speaks for others whose hash the sample misses. A site with none need not
   * wait.
   */
  private void learnFrom(Account account) {
    if (account.has(AccountFlag.IMPORTED)) {
      allowFor(DEFAULT_SINCE_DOTNET_7);
    }
    account.password().flatMap(AspNetHash::of).ifPresent(this::allowFor);
  }

  private long probe(String algorithm, int times) {
    AspNetHash decoy = AspNetHash.decoy(algorithm, PROBE_ITERATIONS);
    return LongStream.generate(() -> nanosToCheck.applyAsLong(decoy))
        .limit(times)
        .min()
        .orElseThrow();
  }
}
