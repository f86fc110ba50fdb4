package dev.keyward.application.forwardauth;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.HostOptions;
import java.util.List;
import java.util.Optional;

/** A fake that keeps the host options store's contract. */
public final class InMemoryHostOptionsStore implements HostOptionsStore {
  private record Row(String host, HostOptions options) {}

  private final InMemoryTable<String, Row> rows;

  public InMemoryHostOptionsStore(InMemoryDatabase database) {
    this.rows = database.table(Row::host);
  }

  @Override
  public Optional<HostOptions> find(String host) {
    return rows.find(host).map(Row::options);
  }

  @Override
  public void save(String host, HostOptions options) {
    rows.put(new Row(host, options));
  }

  @Override
  public List<String> requiringPasskey() {
    return rows.where(row -> row.options().requirement() == Requirement.PASSKEY)
        .map(Row::host)
        .toList();
  }
}
