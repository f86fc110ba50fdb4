package dev.keyward.adapter.store;

import dev.keyward.domain.passkey.CredentialId;
import io.micronaut.data.connection.ConnectionStatus;
import io.micronaut.data.connection.support.AbstractConnectionOperations;
import io.micronaut.data.connection.support.ConnectionCustomizer;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Knows the calling thread's {@link Batch}, and keeps repositories from going behind its back. */
@Singleton
public final class Batches {
  @SuppressWarnings("ThreadLocalUsage") // A batch belongs to one thread and one database.
  private final ThreadLocal<Batch> current = new ThreadLocal<>();

  Batches(AbstractConnectionOperations<Connection> connections) {
    connections.addConnectionCustomizer(
        new ConnectionCustomizer<>() {
          @Override
          public <R> Function<ConnectionStatus<Connection>, R> intercept(
              Function<ConnectionStatus<Connection>, R> operation) {
            requireNone();
            return operation;
          }
        });
  }

  public Optional<Batch> current() {
    return Optional.ofNullable(current.get());
  }

  Batch fill(List<CredentialId> expected, Runnable work) {
    Batch batch = new Batch(expected);
    current.set(batch);
    try {
      work.run();
      return batch;
    } finally {
      current.remove();
    }
  }

  void requireNone() {
    Batch batch = current.get();
    if (batch != null) {
      throw batch.abandon();
    }
  }
}
