package dev.keyward.adapter.store.forwardauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.domain.forwardauth.GuardedHost;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlHostStore implements HostStore {
  private final HostRepository rows;

  SqlHostStore(HostRepository rows) {
    this.rows = rows;
  }

  @Override
  public void save(GuardedHost host) {
    if (!SqlErrors.unlessDuplicate(() -> rows.insert(HostRow.of(host)))) {
      rows.update(HostRow.of(host));
    }
  }

  @Override
  public Optional<GuardedHost> find(String name) {
    return rows.findById(name.getBytes(UTF_8)).map(HostRow::toHost);
  }

  @Override
  public List<GuardedHost> all() {
    return rows.listOrderById().stream().map(HostRow::toHost).toList();
  }

  @Override
  public boolean remove(String name) {
    return rows.deleteById(name.getBytes(UTF_8)) == 1;
  }
}
