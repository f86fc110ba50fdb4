package dev.keyward.application.oidc;

import dev.keyward.application.common.Port;
import dev.keyward.domain.oidc.SigningKey;
import java.util.List;

/** The keys that sign ID tokens, shared by all nodes. */
@Port(store = true)
public interface SigningKeyStore {
  /** False, with nothing stored, when that generation exists. */
  boolean add(SigningKey key);

  /** The highest generation first. */
  List<SigningKey> all();

  void remove(int generation);

  /**
   * Stores another seal of the same private key in one step, and says whether it did. A key that is
   * not sealed anew still opens after a change of the server's secret.
   */
  default boolean reseal(SigningKey key) {
    return false;
  }
}
