package dev.keyward.application.testing;

import dev.keyward.application.common.StoreHealth;

/** Answers as it is told to. */
public final class FakeStoreHealth implements StoreHealth {
  public boolean inReach = true;

  @Override
  public boolean answers() {
    return inReach;
  }
}
