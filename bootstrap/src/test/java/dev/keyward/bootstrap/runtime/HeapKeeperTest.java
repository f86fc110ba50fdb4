package dev.keyward.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class HeapKeeperTest {
  private static final long FITTED = 100;

  private long heap = FITTED;
  private Instant now = Instant.EPOCH;
  private final HeapKeeper keeper = new HeapKeeper(() -> heap, () -> heap = FITTED);

  @Test
  void slightGrowthIsNotWorthAFullCollection() {
    assertThat(afterGrowthTo(125)).isEqualTo(125);
  }

  @Test
  void aJumpIsTakenBackEveryTimeWhileJumpsAreRare() {
    for (int jump = 0; jump < 3 * HeapKeeper.MAX_FITS; jump++) {
      now = now.plus(HeapKeeper.WINDOW.dividedBy(2));
      assertThat(afterGrowthTo(126)).isEqualTo(FITTED);
    }
  }

  @Test
  void aHeapThatKeepsGrowingBackIsLeftAloneForGood() {
    for (int jump = 0; jump < HeapKeeper.MAX_FITS; jump++) {
      assertThat(afterGrowthTo(300)).isEqualTo(FITTED);
    }

    assertThat(afterGrowthTo(300)).isEqualTo(300);
    now = now.plus(Duration.ofHours(1));
    assertThat(afterGrowthTo(300)).isEqualTo(300);
  }

  private long afterGrowthTo(long size) {
    heap = size;
    keeper.afterCollection(now);
    return heap;
  }
}
