package dev.keyward.adapter.store.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who shares a query with whom. The first query has read its rows and is slow to return. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedLookupTest {
  private final Map<String, String> rows = new ConcurrentHashMap<>(Map.of("a", "A", "b", "B"));
  private final List<Set<String>> queries = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> firstMayReturn = new CompletableFuture<>();
  private volatile Consumer<Set<String>> laterQuery = keys -> {};
  private volatile boolean inTransaction;
  private SharedLookup<String, String> lookup = withPatience(Duration.ofDays(1));

  @AfterEach
  void letTheFirstReturn() {
    firstMayReturn.complete(true);
  }

  @Test
  void thoseWhoWaitShareTheNextQueryAndEachGetsItsOwnRow() {
    List<CompletableFuture<Optional<String>>> callers = lineUp("a", "b", "c", "a");
    letTheFirstReturn();
    assertThat(callers.stream().map(caller -> caller.join().orElse("none")))
        .containsExactly("A", "B", "none", "A");
    assertThat(queries).containsExactly(Set.of("a"), Set.of("b", "c", "a"));
  }

  @Test
  void aRowThatWasRemovedBeforeTheCallIsNotTakenFromAQueryUnderWay() {
    CompletableFuture<Optional<String>> early = call("a");
    rows.remove("a");
    CompletableFuture<Optional<String>> late = call("a");
    letTheFirstReturn();
    assertThat(early.join()).contains("A");
    assertThat(late.join()).isEmpty();
  }

  @Test
  void nothingIsKeptBetweenCalls() {
    letTheFirstReturn();
    assertThat(lookup.find("a")).contains("A");
    rows.remove("a");
    assertThat(lookup.find("a")).isEmpty();
  }

  @Test
  void theFirstKeyThatHasARowWins() {
    letTheFirstReturn();
    assertThat(lookup.findFirstOf(List.of("c", "b", "a"))).contains("B");
  }

  @Test
  void aQueryTakesOnlySoManyKeys() {
    List<CompletableFuture<Optional<String>>> callers =
        lineUp(IntStream.range(0, 66).mapToObj(Integer::toString).toArray(String[]::new));
    letTheFirstReturn();
    callers.forEach(CompletableFuture::join);
    assertThat(queries).map(Set::size).containsExactly(1, 64, 1);
  }

  @Test
  void aSlowQueryHoldsNoLaterCallerUp() {
    lookup = withPatience(Duration.ofMillis(1));
    CompletableFuture<Optional<String>> slow = call("a");
    assertThat(lookup.find("b")).contains("B");
    assertThat(slow).isNotDone();
  }

  @Test
  void aCallerInATransactionAsksAlone() {
    CompletableFuture<Optional<String>> slow = call("a");
    inTransaction = true;
    assertThat(lookup.find("b")).contains("B");
    assertThat(slow).isNotDone();
  }

  @Test
  void aRowThatCannotBeReadFailsItsOwnCallerOnly() {
    RuntimeException fault = new IllegalArgumentException("no such constant");
    laterQuery =
        keys -> {
          if (keys.contains("broken")) {
            throw fault;
          }
        };
    List<CompletableFuture<Optional<String>>> callers = lineUp("a", "broken", "b");
    letTheFirstReturn();
    assertThatThrownBy(callers.get(1)::join).hasCause(fault);
    assertThat(callers.get(2).join()).contains("B");
  }

  @Test
  void aLoneCallersFaultIsNotMetTwice() {
    letTheFirstReturn();
    assertThat(lookup.find("a")).contains("A");
    laterQuery =
        keys -> {
          throw new IllegalStateException("a table is locked");
        };
    assertThatThrownBy(() -> lookup.find("b")).hasMessage("a table is locked");
    assertThat(queries).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"an outage, 08S01, 0", "a lock timeout, 40001, 1205"})
  void aFaultOfTheDatabaseReachesEveryoneWithoutASecondWait(String what, String state, int code) {
    RuntimeException fault = new IllegalStateException(new SQLException(what, state, code));
    laterQuery =
        keys -> {
          throw fault;
        };
    List<CompletableFuture<Optional<String>>> callers = lineUp("a", "a", "b");
    letTheFirstReturn();
    assertThat(callers.subList(1, 3))
        .allSatisfy(caller -> assertThatThrownBy(caller::join).hasCause(fault));
    assertThat(queries).hasSize(2);
  }

  private SharedLookup<String, String> withPatience(Duration patience) {
    return new SharedLookup<>(this::query, () -> inTransaction, patience);
  }

  private Map<String, String> query(Set<String> keys) {
    Map<String, String> found =
        keys.stream().filter(rows::containsKey).collect(Collectors.toMap(key -> key, rows::get));
    queries.add(Set.copyOf(keys));
    if (queries.size() == 1) {
      firstMayReturn.join();
    } else {
      laterQuery.accept(keys);
    }
    return found;
  }

  private List<CompletableFuture<Optional<String>>> lineUp(String... keys) {
    return List.of(keys).stream().map(this::call).toList();
  }

  /** Returns once the caller waits. */
  private CompletableFuture<Optional<String>> call(String key) {
    CompletableFuture<Optional<String>> result = new CompletableFuture<>();
    Thread caller =
        new Thread(
            () -> {
              try {
                result.complete(lookup.find(key));
              } catch (RuntimeException fault) {
                result.completeExceptionally(fault);
              }
            });
    caller.start();
    while (Set.of(Thread.State.RUNNABLE, Thread.State.BLOCKED).contains(caller.getState())) {
      LockSupport.parkNanos(100_000);
    }
    return result;
  }
}
