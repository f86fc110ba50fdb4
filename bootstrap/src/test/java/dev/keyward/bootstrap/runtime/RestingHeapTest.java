package dev.keyward.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestingHeapTest implements RestingHeap.Heap {
  private static final long MB = 1 << 20;
  private static final long FITTED = 32 * MB;

  private final RestingHeap resting = new RestingHeap(this);
  private long size = 100 * MB;
  private long used = 50 * MB;
  private int collections;

  @BeforeEach
  void comeToRestAfterTheStart() {
    look(10, MB / 10);
    assertThat(collections).isEqualTo(1);
    collections = 0;
  }

  @Test
  void aHeapThatHasHardlyGrownIsLeftAlone() {
    size = FITTED * 5 / 4;

    look(100, MB / 10);

    assertThat(collections).isZero();
  }

  @Test
  void aGrownHeapShrinksOnlyOnceTheWorkIsOver() {
    size = 100 * MB;
    look(5, 2 * MB);
    look(5, -MB);
    look(RestingHeap.QUIET_LOOKS - 1, 0);
    assertThat(collections).isZero();

    look(1, 0);

    assertThat(size).isEqualTo(FITTED);
  }

  @Test
  void aHeapThatKeepsGrowingBackIsNotCollectedAtEachLook() {
    for (int i = 0; i < 4 * RestingHeap.LOOKS_BETWEEN_COLLECTIONS; i++) {
      size = 100 * MB;
      look(1, 0);
    }

    assertThat(collections).isEqualTo(4);
  }

  private void look(int times, long allocated) {
    for (int i = 0; i < times; i++) {
      used += allocated;
      resting.look();
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public long used() {
    return used;
  }

  @Override
  public void shrink() {
    collections++;
    size = FITTED;
    used = 25 * MB;
  }
}
