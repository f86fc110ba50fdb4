package dev.keyward.adapter.sealer;

import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.SealerContract;
import dev.keyward.domain.common.ServerSecret;

class AesGcmSealerTest implements SealerContract {
  @Override
  public Sealer sealer() {
    return new AesGcmSealer(new ServerSecret("k".repeat(32)));
  }

  @Override
  public Sealer sealerWithAnotherKey() {
    return new AesGcmSealer(new ServerSecret("x".repeat(32)));
  }
}
