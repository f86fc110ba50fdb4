package dev.keyward.adapter.store.sharedcommit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Who shares a transaction with whom. One caller holds the only lane while the others line up. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GroupCommitTest {
  private static final CredentialId PASSKEY = new CredentialId(Bytes.utf8("a passkey's id"));

  private final CompletableFuture<String> holder = new CompletableFuture<>();
  private final AtomicInteger transactions = new AtomicInteger();
  private final List<String> ran = new CopyOnWriteArrayList<>();
  private volatile Runnable secondCommit = () -> {};
  private GroupCommit groups = withPatience(Duration.ofDays(1));

  @Test
  void thoseWhoWaitShareTheNextTransactionAndEachGetsItsOwnResult() {
    List<CompletableFuture<String>> callers = lineUp(work("a"), work("b"), work("c"));

    holder.complete("");

    assertThat(callers).extracting(CompletableFuture::join).containsExactly("a", "b", "c");
    assertThat(ran).containsExactly("a", "b", "c");
    assertThat(transactions).hasValue(2);
  }

  @Test
  void nobodyGetsAResultFromACommitThatMetAnOutage() {
    RuntimeException outage = new IllegalStateException(new SQLException("gone", "08S01"));
    secondCommit =
        () -> {
          throw outage;
        };
    List<CompletableFuture<String>> callers = lineUp(work("a"), work("b"));

    holder.complete("");

    assertThat(callers).allSatisfy(caller -> assertThatThrownBy(caller::join).hasCause(outage));
    assertThat(ran).containsExactly("a", "b");
    assertThat(groups.run(PASSKEY, work("later"))).isEqualTo("later");
  }

  @Test
  void afterOneCallersFaultEachRunsAlone() {
    RuntimeException fault = new IllegalStateException("fault");
    List<CompletableFuture<String>> callers =
        lineUp(
            work("a"),
            () -> {
              throw fault;
            },
            work("c"));

    holder.complete("");

    assertThat(callers.get(0).join()).isEqualTo("a");
    assertThatThrownBy(callers.get(1)::join).hasCause(fault);
    assertThat(callers.get(2).join()).isEqualTo("c");
    assertThat(ran).containsExactlyInAnyOrder("a", "a", "c");
  }

  @Test
  void anErrorLeavesNobodyWaiting() {
    List<CompletableFuture<String>> callers =
        lineUp(
            () -> {
              throw new StackOverflowError();
            },
            work("b"));

    holder.complete("");

    assertThatThrownBy(callers.get(0)::join).hasCauseInstanceOf(StackOverflowError.class);
    assertThat(callers.get(1).join()).isEqualTo("b");
    assertThat(groups.run(PASSKEY, work("later"))).isEqualTo("later");
  }

  @Test
  void aStuckTransactionHoldsNoLaterCallerUp() {
    groups = withPatience(Duration.ofMillis(1));
    CompletableFuture<String> stuck = callAndWait(holder::join);

    assertThat(groups.run(PASSKEY, work("later"))).isEqualTo("later");

    assertThat(stuck).isNotDone();
    holder.complete("");
  }

  private GroupCommit withPatience(Duration patience) {
    return new GroupCommit(
        (passkeys, work) -> inTransaction(work), this::inTransaction, 1, patience);
  }

  private void inTransaction(Runnable work) {
    int number = transactions.incrementAndGet();
    work.run();
    if (number == 2) {
      secondCommit.run();
    }
  }

  private Supplier<String> work(String name) {
    return () -> {
      ran.add(name);
      return name;
    };
  }

  @SafeVarargs
  private List<CompletableFuture<String>> lineUp(Supplier<String>... works) {
    assertThat(callAndWait(holder::join)).isNotDone();
    List<CompletableFuture<String>> callers = new ArrayList<>();
    for (Supplier<String> work : works) {
      callers.add(callAndWait(work));
    }
    return callers;
  }

  /** Returns once the caller's thread has come to rest. */
  private CompletableFuture<String> callAndWait(Supplier<String> work) {
    AtomicReference<Thread> thread = new AtomicReference<>();
    CompletableFuture<String> result =
        CompletableFuture.supplyAsync(
            () -> groups.run(PASSKEY, work), task -> thread.set(new Thread(task)));
    thread.get().start();
    while (!Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)
        .contains(thread.get().getState())) {
      Thread.onSpinWait();
    }
    return result;
  }
}
