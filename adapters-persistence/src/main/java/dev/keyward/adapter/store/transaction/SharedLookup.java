package dev.keyward.adapter.store.transaction;

import dev.keyward.adapter.store.engine.SqlErrors;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * A lookup by key that every request makes. Callers who arrive while its query is under way share
 * the next one, and a lone caller waits for no one. It is no cache: a caller's query always begins
 * after the call, so it sees all that any node had committed by then.
 */
public final class SharedLookup<K, V> {
  private static final int MAX_KEYS = 64;

  private final Function<Set<K>, Map<K, V>> query;
  private final BooleanSupplier inTransaction;
  private final Duration patience;

  private Round latest = new Round();

  /** The keys of one query. It takes more until that is sent. */
  private final class Round {
    final Set<K> keys = new HashSet<>();
    final CompletableFuture<Map<K, V>> found = new CompletableFuture<>();
    final CountDownLatch over = new CountDownLatch(1);
    boolean open;
  }

  /**
   * @param inTransaction whether the caller must see writes of its own
   * @param patience how long a query waits for the one before, so that a slow one makes no queue
   */
  SharedLookup(
      Function<Set<K>, Map<K, V>> query, BooleanSupplier inTransaction, Duration patience) {
    this.query = query;
    this.inTransaction = inTransaction;
    this.patience = patience;
    latest.over.countDown();
  }

  public Optional<V> find(K key) {
    return findFirstOf(List.of(key));
  }

  /** The value of the first key that has one. */
  public Optional<V> findFirstOf(List<K> keys) {
    return keys.stream().map(among(keys)::get).filter(Objects::nonNull).findFirst();
  }

  /** May hold other callers' keys too. */
  private Map<K, V> among(Collection<K> keys) {
    if (inTransaction.getAsBoolean()) {
      return query.apply(Set.copyOf(keys));
    }
    Round before;
    Round own;
    synchronized (this) {
      before = latest;
      if (!latest.open || latest.keys.size() >= MAX_KEYS) {
        latest = new Round();
        latest.open = true;
      }
      own = latest;
      own.keys.addAll(keys);
    }
    if (!own.equals(before)) {
      lead(own, before);
    }
    return resultOf(own, keys);
  }

  private void lead(Round round, Round before) {
    try {
      awaitEnd(before);
      synchronized (this) {
        round.open = false;
      }
      round.found.complete(query.apply(round.keys));
    } catch (RuntimeException | Error fault) {
      round.found.completeExceptionally(fault);
    } finally {
      round.over.countDown();
    }
  }

  @SuppressWarnings("ReturnValueIgnored") // Over or not, it is this round's turn.
  private void awaitEnd(Round round) {
    try {
      round.over.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The database's faults are everyone's. A row that cannot be read fails its own caller only. */
  private Map<K, V> resultOf(Round round, Collection<K> keys) {
    try {
      return round.found.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof RuntimeException fault
          && (SqlErrors.in(fault).findAny().isPresent() || keys.containsAll(round.keys))) {
        throw fault;
      }
      return query.apply(Set.copyOf(keys));
    }
  }
}
