package dev.keyward.adapter.store.transaction;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.sharedcommit.GroupCommit;
import dev.keyward.adapter.store.sharedcommit.SharedCommit;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.passkey.CredentialId;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Transactions on the pool's connections, which are all READ COMMITTED. */
@Singleton
final class SqlTransactions implements Transactions {
  private static final int MAX_ATTEMPTS = 5;
  private static final Duration PATIENCE = Duration.ofMillis(100);

  /** Fewer lanes make larger groups, but each lane checks signatures on one core. */
  private static final int LANES =
      Math.max(1, Math.min(8, Runtime.getRuntime().availableProcessors() / 2));

  private final TransactionOperations<Connection> operations;
  private final SharedCommit sharedCommit;
  private final GroupCommit groups =
      new GroupCommit(this::performShared, this::perform, LANES, PATIENCE);

  SqlTransactions(TransactionOperations<Connection> operations, SharedCommit sharedCommit) {
    this.operations = operations;
    this.sharedCommit = sharedCommit;
  }

  @Override
  public <T> T run(Supplier<T> work) {
    // A deadlock undoes the whole transaction, so only the outermost call may try again.
    if (isUnderWay()) {
      return work.get();
    }
    for (int attempt = 1; ; attempt++) {
      try {
        return operations.executeWrite(status -> work.get());
      } catch (RuntimeException failure) {
        if (attempt == MAX_ATTEMPTS || !SqlErrors.isDeadlock(failure)) {
          throw failure;
        }
      }
    }
  }

  @Override
  public <T> T runSignIn(CredentialId passkey, Supplier<T> work) {
    return isUnderWay() ? work.get() : groups.run(passkey, work);
  }

  private boolean isUnderWay() {
    return operations.findTransactionStatus().isPresent();
  }

  private void performShared(List<CredentialId> passkeys, Runnable work) {
    perform(() -> sharedCommit.run(passkeys, work));
  }
}
