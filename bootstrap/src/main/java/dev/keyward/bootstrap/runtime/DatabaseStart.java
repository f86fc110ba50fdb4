package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.store.Database;
import dev.keyward.bootstrap.settings.SettingException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;

/** Reaches and migrates the database on another core. Close it once the pool has a connection. */
final class DatabaseStart implements AutoCloseable {
  private final CompletableFuture<Runnable> keptOpen;
  private final CompletableFuture<Database> reached;
  private final CompletableFuture<Optional<String>> migration;

  DatabaseStart(Database database, UnaryOperator<Database> wayIn) {
    keptOpen = CompletableFuture.supplyAsync(database::keepOpen);
    reached = keptOpen.thenApplyAsync(open -> requireReachable(wayIn.apply(database)));
    migration = reached.thenApplyAsync(Database::migrate);
  }

  /** Throws a {@link SettingException} if it cannot be. */
  Database reached() {
    return await(reached);
  }

  Optional<String> migrationProblem() {
    return await(migration);
  }

  @Override
  public void close() {
    await(keptOpen).run();
  }

  private static Database requireReachable(Database database) {
    Optional<String> problem = database.problem();
    if (problem.isPresent()) {
      throw new SettingException(problem.get());
    }
    return database;
  }

  private static <T> T await(CompletableFuture<T> step) {
    try {
      return step.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }
}
