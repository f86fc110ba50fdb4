package dev.keyward.application.client;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import java.util.List;
import java.util.Optional;

/** A fake that keeps the client store's contract. */
public final class InMemoryClientStore implements ClientStore {
  private final InMemoryDatabase database;
  private final InMemoryTable<ClientId, Client> clients;

  public InMemoryClientStore(InMemoryDatabase database) {
    this.database = database;
    this.clients = database.clients();
  }

  @Override
  public void add(Client client) {
    clients.add(client);
  }

  @Override
  public Optional<Client> find(ClientId id) {
    return clients.find(id);
  }

  @Override
  public List<Client> all() {
    return clients.where(client -> true).toList();
  }

  @Override
  public void update(Client client) {
    clients.update(client.id(), stored -> client);
  }

  @Override
  public void remove(ClientId id) {
    database.removeClient(id);
  }
}
