package dev.keyward.adapter.store.sharedcommit;

import dev.keyward.domain.passkey.CredentialId;
import io.micronaut.data.connection.ConnectionOperations;
import io.micronaut.data.connection.ConnectionStatus;
import io.micronaut.data.connection.support.AbstractConnectionOperations;
import io.micronaut.data.connection.support.ConnectionCustomizer;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a group of passkey sign-ins in one transaction, at the cost in statements of a single one.
 * {@link GroupCommit} forms the groups. While a group's work runs, its thread has a {@link Batch},
 * and the stores take their second path:
 *
 * <ul>
 *   <li>{@code PasskeyStore.find} and {@code lock}, and {@code AccountStore.lock}, answer from one
 *       query that locks every passkey of the group with its account.
 *   <li>{@code PasskeyStore.update}, and each write that uses {@code Statements.insertOrHold}, are
 *       held back, and go out as one statement for each table.
 * </ul>
 *
 * <p>Any other store call would not see what is held back. It rolls the group back, and each
 * sign-in runs again on its own: right, but several times as costly. So it is logged, and {@code
 * SignInCostTest} fails.
 */
@Singleton
public final class SharedCommit {
  private static final Logger LOG = LoggerFactory.getLogger(SharedCommit.class);

  @SuppressWarnings("ThreadLocalUsage") // The ports have no parameter that could carry it.
  private final ThreadLocal<Batch> current = new ThreadLocal<>();

  private final AtomicBoolean warned = new AtomicBoolean();
  private final ConnectionOperations<Connection> connections;

  SharedCommit(AbstractConnectionOperations<Connection> connections) {
    this.connections = connections;
    // Every call of a repository passes here.
    connections.addConnectionCustomizer(
        new ConnectionCustomizer<>() {
          @Override
          public <R> Function<ConnectionStatus<Connection>, R> intercept(
              Function<ConnectionStatus<Connection>, R> operation) {
            requireNoBatch();
            return operation;
          }
        });
  }

  /** Runs the sign-ins with these passkeys, and sends their writes. Call it in a transaction. */
  public void run(List<CredentialId> passkeys, Runnable signIns) {
    Batch batch = new Batch(connections.getConnectionStatus().getConnection(), passkeys);
    current.set(batch);
    try {
      signIns.run();
    } finally {
      current.remove();
      batch.strayCall().ifPresent(this::warnOnce);
    }
    batch.send();
  }

  /** Present while the calling thread runs a group's sign-ins. */
  public Optional<Batch> batch() {
    return Optional.ofNullable(current.get());
  }

  /** For every store call that has no second path. */
  public void requireNoBatch() {
    Batch batch = current.get();
    if (batch != null) {
      throw batch.abandon();
    }
  }

  private void warnOnce(RuntimeException strayCall) {
    if (!warned.getAndSet(true)) {
      LOG.warn("Passkey sign-ins are slower than they could be, because of this call", strayCall);
    }
  }
}
