package dev.keyward.application.forwardauth;

import dev.keyward.application.common.Port;
import dev.keyward.domain.forwardauth.GuardedHost;
import java.util.List;
import java.util.Optional;

/** The guarded hosts, by name. */
@Port(store = true)
public interface HostStore {
  /** Adds the host, or replaces the one of that name. */
  void save(GuardedHost host);

  Optional<GuardedHost> find(String name);

  /** In the order of their names. */
  List<GuardedHost> all();

  /** False when there was none. */
  boolean remove(String name);
}
