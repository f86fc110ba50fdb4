package dev.keyward.application.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link StoreHealth} does. */
public interface StoreHealthContract {
  /** Of a store that works, and the same throughout a test. */
  StoreHealth health();

  /** Puts that store out of reach for the rest of the test. */
  void cutOffStore();

  @Test
  default void answersUntilTheStoreIsOutOfReach() {
    StoreHealth health = health();
    assertThat(health.answers()).isTrue();

    cutOffStore();

    assertThat(health.answers()).isFalse();
  }

  @Test
  default void aFaultOfOurOwnIsNeitherAnOutageNorALock() {
    StoreHealth health = health();

    assertThat(
            List.of(
                new NullPointerException(),
                new IllegalStateException("a bug", new ArithmeticException())))
        .noneMatch(health::isOutage)
        .noneMatch(health::isBusy);
  }

  /** The metrics ask for it at any time. */
  @Test
  default void thePoolCanBeCountedDuringAnOutage() {
    StoreHealth health = health();
    cutOffStore();

    StoreHealth.Pool pool = health.pool();

    assertThat(List.of(pool.active(), pool.idle(), pool.waiting())).allMatch(count -> count >= 0);
  }
}
