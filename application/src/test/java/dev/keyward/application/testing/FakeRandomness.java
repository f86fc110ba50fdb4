package dev.keyward.application.testing;

import dev.keyward.application.common.Randomness;
import dev.keyward.domain.common.Bytes;
import java.util.Random;

/** Gives the same bytes in every run. */
public final class FakeRandomness implements Randomness {
  private final Random random = new Random(1);

  @Override
  public Bytes bytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }
}
