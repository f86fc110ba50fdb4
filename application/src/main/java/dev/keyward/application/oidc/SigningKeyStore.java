package dev.keyward.application.oidc;

import dev.keyward.domain.oidc.SigningKey;
import java.util.List;

/** Port: the keys that sign ID tokens, shared by all nodes. */
public interface SigningKeyStore {
  /** False, with nothing stored, when that generation exists. */
  boolean add(SigningKey key);

  /** The highest generation first. */
  List<SigningKey> all();

  void remove(int generation);

  /** Stores another seal of the same private key, if its generation is still there. */
  default void reseal(SigningKey key) {
    if (all().stream().anyMatch(stored -> stored.generation() == key.generation())) {
      remove(key.generation());
      add(key);
    }
  }
}
