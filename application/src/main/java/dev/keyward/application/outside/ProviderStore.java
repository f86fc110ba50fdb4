package dev.keyward.application.outside;

import dev.keyward.application.common.Port;
import dev.keyward.domain.outside.Provider;
import java.util.List;

/** The outside providers, of which a site has a handful. */
@Port(store = true)
public interface ProviderStore {
  /** Ordered by id. */
  List<Provider> all();

  /** False, with nothing stored, when its id or its issuer is taken. */
  boolean add(Provider provider);

  /**
   * Replaces the provider with this id and issuer, unless that has been changed or removed since it
   * was read.
   */
  boolean replace(Provider read, Provider changed);

  void remove(String id);
}
