package dev.keyward.adapter.store.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideLogin;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlOutsideLoginStore implements OutsideLoginStore {
  private static final String COLUMNS = "issuer, subject, account_id, hint, linked_at";

  private final Statements statements;

  SqlOutsideLoginStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public boolean add(OutsideLogin login) {
    OutsideIdentity identity = login.identity();
    return SqlErrors.unlessDuplicate(
        () ->
            statements.update(
                "INSERT INTO outside_logins (identity_key, "
                    + COLUMNS
                    + ") VALUES (?, ?, ?, ?, ?, ?)",
                identity.key().toArray(),
                identity.issuer().getBytes(UTF_8),
                identity.subject().getBytes(UTF_8),
                Columns.binary(login.account()),
                login.hint(),
                login.linkedAt().toEpochMilli()));
  }

  @Override
  public Optional<OutsideLogin> find(OutsideIdentity identity) {
    return where("identity_key = ?", identity.key().toArray()).stream().findFirst();
  }

  @Override
  public List<OutsideLogin> of(AccountId account) {
    return where("account_id = ? ORDER BY linked_at, identity_key", Columns.binary(account));
  }

  @Override
  public List<OutsideLogin> at(String issuer, Bytes after, int limit) {
    return where(
        "identity_key > ? AND issuer = ? ORDER BY identity_key LIMIT ?",
        after.toArray(),
        issuer.getBytes(UTF_8),
        (long) limit);
  }

  @Override
  public void remove(OutsideIdentity identity) {
    statements.update(
        "DELETE FROM outside_logins WHERE identity_key = ?", identity.key().toArray());
  }

  private List<OutsideLogin> where(String condition, Object... values) {
    return statements.query(
        "SELECT " + COLUMNS + " FROM outside_logins WHERE " + condition,
        SqlOutsideLoginStore::read,
        values);
  }

  private static OutsideLogin read(ResultSet row) throws SQLException {
    return new OutsideLogin(
        new OutsideIdentity(new String(row.getBytes(1), UTF_8), new String(row.getBytes(2), UTF_8)),
        Columns.accountId(row.getBytes(3)),
        row.getString(4),
        Instant.ofEpochMilli(row.getLong(5)));
  }
}
