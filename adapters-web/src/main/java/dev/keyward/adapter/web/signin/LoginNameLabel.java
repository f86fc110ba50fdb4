package dev.keyward.adapter.web.signin;

import dev.keyward.application.common.Time;
import dev.keyward.application.password.Logins;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Knows whether the login form should mention user names. An import may run beside the server, so
 * it asks again now and then, but the login page neither waits long for the database nor needs it.
 */
@Singleton
final class LoginNameLabel {
  private static final Duration REVIEW_EVERY = Duration.ofSeconds(10);
  private static final long PATIENCE_MILLIS = 500;

  private final Logins logins;
  private final Time time;
  private final Executor blocking;
  private final AtomicReference<Instant> nextReview = new AtomicReference<>(Instant.MIN);
  private volatile boolean due;

  LoginNameLabel(
      Logins logins, Time time, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.logins = logins;
    this.time = time;
    this.blocking = blocking;
  }

  boolean isDue() {
    return due;
  }

  /** Nearly always complete at once. */
  CompletableFuture<Boolean> reviewed() {
    Instant planned = Objects.requireNonNull(nextReview.get());
    return time.now().isAfter(planned)
            && nextReview.compareAndSet(planned, time.now().plus(REVIEW_EVERY))
        ? CompletableFuture.supplyAsync(this::review, blocking)
        : CompletableFuture.completedFuture(due);
  }

  private boolean review() {
    return CompletableFuture.supplyAsync(this::ask, blocking)
        .exceptionally(outage -> due)
        .completeOnTimeout(due, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  private boolean ask() {
    due = logins.takeNames();
    return due;
  }
}
