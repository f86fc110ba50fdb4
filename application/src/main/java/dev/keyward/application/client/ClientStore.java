package dev.keyward.application.client;

import dev.keyward.application.common.Port;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import java.util.List;
import java.util.Optional;

/** The registered apps. Ids are compared exactly. */
@Port(store = true)
public interface ClientStore {
  void add(Client client);

  Optional<Client> find(ClientId id);

  /** In no particular order. */
  List<Client> all();

  void update(Client client);

  /** Removes the app and its grants. */
  void remove(ClientId id);
}
