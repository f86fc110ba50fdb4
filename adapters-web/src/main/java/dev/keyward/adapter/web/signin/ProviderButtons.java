package dev.keyward.adapter.web.signin;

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
 * The outside providers as pages show them. The list is a second old at most, which spares most
 * login pages the database.
 */
@Singleton
public final class ProviderButtons implements OptionalTabs {
  private static final Duration KEPT = Duration.ofSeconds(1);

  private record Read(List<Map<String, String>> buttons, Instant at) {}

  private final Providers providers;
  private final Time time;
  private final AtomicReference<Read> latest =
      new AtomicReference<>(new Read(List.of(), Instant.EPOCH));

  ProviderButtons(Providers providers, Time time) {
    this.providers = providers;
    this.time = time;
  }

  /** Reads the store if need be. */
  public List<Map<String, String>> all() {
    return ifAtHand()
        .orElseGet(
            () -> {
              List<Map<String, String>> buttons =
                  providers.open().stream().map(ProviderButtons::of).toList();
              latest.set(new Read(buttons, time.now()));
              return buttons;
            });
  }

  @Override
  public boolean hasProviders() {
    return !all().isEmpty();
  }

  Optional<List<Map<String, String>>> ifAtHand() {
    return Optional.ofNullable(latest.get())
        .filter(read -> Duration.between(read.at(), time.now()).abs().compareTo(KEPT) < 0)
        .map(Read::buttons);
  }

  static Map<String, String> of(Provider provider) {
    return Map.of("id", provider.id(), "label", provider.label());
  }
}
