package dev.keyward.bootstrap.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.RandomnessContract;
import org.junit.jupiter.api.Test;

class SecureRandomnessTest implements RandomnessContract {
  @Override
  public Randomness randomness() {
    return new SecureRandomness();
  }

  @Test
  void twoNodesDrawDifferentBytes() {
    assertThat(new SecureRandomness().token()).isNotEqualTo(new SecureRandomness().token());
  }
}
