package dev.keyward.adapter.store.sharedcommit;

import dev.keyward.domain.passkey.CredentialId;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One caller's work in a shared transaction, and what became of it. */
final class Share<T> {
  /** What a waiting caller is told. */
  sealed interface Word {
    /** Wait this long for more callers, then run all who are waiting. */
    record Lead(Duration gathering) implements Word {}

    record Committed() implements Word {}

    /** The transaction was rolled back, maybe through another's fault. */
    record RunAlone() implements Word {}

    record Failed(RuntimeException fault) implements Word {}
  }

  private final CredentialId passkey;
  private final Supplier<T> work;
  private final CompletableFuture<Word> word = new CompletableFuture<>();
  private @Nullable T result;

  Share(CredentialId passkey, Supplier<T> work) {
    this.passkey = passkey;
    this.work = work;
  }

  CredentialId passkey() {
    return passkey;
  }

  void run() {
    result = work.get();
  }

  /** Only good once the transaction is committed. */
  T result() {
    return Objects.requireNonNull(result);
  }

  void tell(Word news) {
    word.complete(news);
  }

  Word await() {
    return word.join();
  }

  /** False when the time ran out. */
  boolean hearsWithin(Duration patience) {
    try {
      word.get(patience.toNanos(), TimeUnit.NANOSECONDS);
      return true;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException | TimeoutException late) {
      return false;
    }
  }
}
