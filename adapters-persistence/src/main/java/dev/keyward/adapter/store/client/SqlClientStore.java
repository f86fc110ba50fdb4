package dev.keyward.adapter.store.client;

import dev.keyward.application.client.ClientStore;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlClientStore implements ClientStore {
  private final ClientRepository rows;

  SqlClientStore(ClientRepository rows) {
    this.rows = rows;
  }

  @Override
  public void add(Client client) {
    rows.insert(ClientRow.of(client));
  }

  @Override
  public Optional<Client> find(ClientId id) {
    return rows.findById(ClientColumn.of(id)).map(ClientRow::toClient);
  }

  @Override
  public List<Client> all() {
    return rows.findAll().stream().map(ClientRow::toClient).toList();
  }

  @Override
  public void update(Client client) {
    rows.update(ClientRow.of(client));
  }

  @Override
  public void remove(ClientId id) {
    rows.deleteById(ClientColumn.of(id));
  }
}
