package dev.keyward.adapter.store.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.Provider;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

@Singleton
final class SqlProviderStore implements ProviderStore {
  private static final String COLUMNS = "id, label, issuer, client_id, sealed_secret, closing";
  private static final String REPLACE =
      "UPDATE outside_providers SET label = ?, client_id = ?, sealed_secret = ?, closing = ?"
          + " WHERE id = ? AND issuer = ? AND label = ? AND client_id = ? AND sealed_secret = ? AND closing = ?";

  private final Statements statements;

  SqlProviderStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public List<Provider> all() {
    return statements.query(
        "SELECT " + COLUMNS + " FROM outside_providers ORDER BY id", SqlProviderStore::read);
  }

  @Override
  public boolean add(Provider provider) {
    return SqlErrors.unlessDuplicate(
        () ->
            statements.update(
                "INSERT INTO outside_providers (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?)",
                provider.id().getBytes(UTF_8),
                provider.label(),
                provider.issuer().getBytes(UTF_8),
                provider.clientId().getBytes(UTF_8),
                provider.sealedSecret().toArray(),
                provider.closing()));
  }

  @Override
  public boolean replace(Provider read, Provider changed) {
    return statements.update(
            REPLACE,
            changed.label(),
            changed.clientId().getBytes(UTF_8),
            changed.sealedSecret().toArray(),
            changed.closing(),
            read.id().getBytes(UTF_8),
            read.issuer().getBytes(UTF_8),
            read.label(),
            read.clientId().getBytes(UTF_8),
            read.sealedSecret().toArray(),
            read.closing())
        == 1;
  }

  @Override
  public void remove(String id) {
    statements.update("DELETE FROM outside_providers WHERE id = ?", id.getBytes(UTF_8));
  }

  private static Provider read(ResultSet row) throws SQLException {
    return new Provider(
        new String(row.getBytes(1), UTF_8),
        row.getString(2),
        new String(row.getBytes(3), UTF_8),
        new String(row.getBytes(4), UTF_8),
        Bytes.of(row.getBytes(5)),
        row.getBoolean(6));
  }
}
