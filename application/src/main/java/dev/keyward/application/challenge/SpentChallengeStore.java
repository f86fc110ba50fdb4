package dev.keyward.application.challenge;

import dev.keyward.application.common.Port;
import dev.keyward.domain.challenge.Challenge;

/** Remembers spent challenges at least until they expire. */
@Port(store = true)
@FunctionalInterface
public interface SpentChallengeStore {
  /** True for exactly one caller per nonce, across all nodes. */
  boolean spend(Challenge challenge);
}
