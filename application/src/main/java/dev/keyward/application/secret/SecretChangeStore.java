package dev.keyward.application.secret;

import dev.keyward.application.common.Port;
import dev.keyward.domain.secret.SecretChange;
import java.util.List;

/** Each change of the server's secret. Every node reads it once a second. */
@Port(store = true)
public interface SecretChangeStore {
  /** False, with nothing stored, when that generation exists. */
  boolean add(SecretChange change);

  /** The highest generation first. */
  List<SecretChange> all();

  void finish(int generation);
}
