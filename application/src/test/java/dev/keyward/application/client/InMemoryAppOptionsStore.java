package dev.keyward.application.client;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.ClientId;
import java.util.List;
import java.util.Optional;

/**
 * A fake that keeps the options store's contract. Its transactions never overlap, so it needs no
 * lock.
 */
public final class InMemoryAppOptionsStore implements AppOptionsStore {
  private record Row(ClientId app, AppOptions options) {}

  private final InMemoryTable<ClientId, Row> rows;

  public InMemoryAppOptionsStore(InMemoryDatabase database) {
    this.rows = database.table(Row::app);
  }

  @Override
  public Optional<AppOptions> find(ClientId app) {
    return rows.find(app).map(Row::options);
  }

  @Override
  public AppOptions lock(ClientId app, AppOptions ifAbsent) {
    rows.addIfAbsent(new Row(app, ifAbsent));
    return find(app).orElseThrow();
  }

  @Override
  public void save(ClientId app, AppOptions options) {
    rows.put(new Row(app, options));
  }

  @Override
  public void remove(ClientId app) {
    rows.remove(app);
  }

  @Override
  public List<ClientId> requiringPasskey() {
    return rows.where(row -> row.options().requirement() == Requirement.PASSKEY)
        .map(Row::app)
        .toList();
  }
}
