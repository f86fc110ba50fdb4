package dev.keyward.adapter.web.signin;

import dev.keyward.application.password.Logins;
import jakarta.inject.Named;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import io.micronaut.scheduling.TaskExecutors;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executor;

import dev.keyward.adapter.web.page.OptionalTabs;
import dev.keyward.application.common.Time;
import dev.keyward.application.outside.Providers;
import dev.keyward.domain.outside.Provider;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
/**
 * What the login page offers beside passkey and password. Commands change that beside the server, so it is read again each second.
 * But no page needs the database for it, or waits long: the last reading then serves.
 */
@Singleton
public final class LoginChoices implements OptionalTabs {
  private static final Duration KEPT = Duration.ofSeconds(1);
  private static final long PATIENCE_MILLIS = 2000;

  /**
   * One reading.
   *
   * @param byName whether anyone has an imported login name
   */
  public record Choices(List<Map<String, String>> providers, boolean byName) {}

  private final Providers providers;
  private final Logins logins;
  private final Time time;
  private final Executor blocking;
  private CompletableFuture<Choices> reading = CompletableFuture.completedFuture(new Choices(List.of(), /* byName= */ false));
  private Instant readAt = Instant.EPOCH;

  LoginChoices(Providers providers, Logins logins, Time time, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    this.providers = providers; this.logins = logins; this.time = time; this.blocking = blocking;
  }

  /** May block. */
  public Choices now() { return soon().join(); }

  @Override
  public boolean hasProviders() { return !now().providers().isEmpty(); }

  /** Nearly always complete at once. */
  synchronized CompletableFuture<Choices> soon() {
    if (reading.isDone() && Duration.between(readAt, time.now()).abs().compareTo(KEPT) >= 0) {
      Choices last = reading.join();
      readAt = time.now();
      reading = CompletableFuture.supplyAsync(this::read, blocking).exceptionally(outage -> last).completeOnTimeout(last, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    }
    return reading;
  }

  static Map<String, String> button(Provider provider) { return Map.of("id", provider.id(), "label", provider.label()); }

  private Choices read() { return new Choices(providers.open().stream().map(LoginChoices::button).toList(), logins.takeNames()); }
}
