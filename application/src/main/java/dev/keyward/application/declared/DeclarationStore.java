package dev.keyward.application.declared;

import dev.keyward.application.common.Port;
import dev.keyward.domain.declared.Declarations;

/** What the config file has declared. It works wherever the apps, hosts and providers are kept. */
@Port(store = true)
public interface DeclarationStore {
  /** {@link Declarations#NONE} until something is saved. */
  Declarations find();

  /**
   * Like {@link #find}, and keeps other callers of this, on all nodes, waiting until the
   * transaction ends.
   */
  Declarations lock();

  /** Call it after {@link #lock}. */
  void save(Declarations declarations);
}
