package dev.keyward.application.client;

import dev.keyward.application.common.Port;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClientId;
import java.util.List;
import java.util.Optional;

/** The apps' options. It needs no client rows. */
@Port(store = true)
public interface AppOptionsStore {
  Optional<AppOptions> find(ClientId app);

  /**
   * Stores the given ones if the app has none, returns the app's, and keeps other callers of this
   * waiting until the transaction ends.
   */
  AppOptions lock(ClientId app, AppOptions ifAbsent);

  /** Adds them, or replaces the app's. */
  void save(ClientId app, AppOptions options);

  void remove(ClientId app);

  /** The apps whose requirement is a passkey, in no particular order. */
  List<ClientId> requiringPasskey();
}
