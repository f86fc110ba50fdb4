package dev.keyward.adapter.web.health;

import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.health.Outage;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The counters. Every label comes from a fixed set, so no request can make them grow. */
@Singleton
@Requires(beans = MetricsToken.class)
final class Metrics {
  private static final Duration[] BUCKETS =
      IntStream.of(1, 5, 10, 25, 50, 100, 250, 1000, 5000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  Metrics(Outage outage) {
    watch(outage, "active", StoreHealth.Pool::active);
    watch(outage, "idle", StoreHealth.Pool::idle);
    watch(outage, "waiting", StoreHealth.Pool::waiting);
    new JvmMemoryMetrics().bindTo(registry);
  }

  void request(String route, int status, Duration took) {
    Timer.builder("keyward.requests")
        .tags("route", route, "status", Integer.toString(status))
        .serviceLevelObjectives(BUCKETS)
        .register(registry)
        .record(took);
  }

  void ceremony(String route, String outcome, String reason) {
    registry
        .counter("keyward.ceremonies", "route", route, "outcome", outcome, "reason", reason)
        .increment();
  }

  void refusal(String reason) {
    registry.counter("keyward.refusals", "reason", reason).increment();
  }

  String scrape() {
    return registry.scrape();
  }

  private void watch(Outage outage, String state, ToIntFunction<StoreHealth.Pool> count) {
    Gauge.builder("keyward.pool.connections", () -> count.applyAsInt(outage.pool()))
        .tag("state", state)
        .register(registry);
  }
}
