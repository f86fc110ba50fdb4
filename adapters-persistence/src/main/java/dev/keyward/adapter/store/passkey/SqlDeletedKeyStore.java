package dev.keyward.adapter.store.passkey;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.DeletedKey;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

@Singleton
final class SqlDeletedKeyStore implements DeletedKeyStore {
  private static final String ADD =
      "INSERT INTO deleted_keys (id, user_handle, deleted_at) VALUES (?, ?, ?)";
  private static final String SELECT =
      "SELECT id, user_handle, deleted_at FROM deleted_keys WHERE ";

  private final Statements statements;

  SqlDeletedKeyStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public void add(DeletedKey key) {
    SqlErrors.unlessDuplicate(
        () ->
            statements.update(
                ADD,
                key.id().bytes().toArray(),
                key.owner().bytes().toArray(),
                key.deletedAt().toEpochMilli()));
  }

  @Override
  public List<DeletedKey> among(List<CredentialId> ids) {
    return ids.isEmpty()
        ? List.of()
        : statements.query(
            SELECT + "id IN (?" + ",?".repeat(ids.size() - 1) + ")",
            SqlDeletedKeyStore::read,
            ids.stream().map(id -> id.bytes().toArray()).toArray());
  }

  @Override
  public List<DeletedKey> of(UserHandle owner, int limit) {
    return statements.query(
        SELECT + "user_handle = ? ORDER BY deleted_at DESC LIMIT ?",
        SqlDeletedKeyStore::read,
        owner.bytes().toArray(),
        (long) limit);
  }

  private static DeletedKey read(ResultSet row) throws SQLException {
    return new DeletedKey(
        new CredentialId(Bytes.of(row.getBytes(1))),
        new UserHandle(Bytes.of(row.getBytes(2))),
        Instant.ofEpochMilli(row.getLong(3)));
  }
}
