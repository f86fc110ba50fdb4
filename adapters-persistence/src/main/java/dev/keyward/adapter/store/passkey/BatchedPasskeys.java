package dev.keyward.adapter.store.passkey;

import dev.keyward.adapter.store.account.AccountColumns;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.sharedcommit.Batch;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;

/**
 * The second path of {@link SqlPasskeyStore}: locks and updates passkeys inside a {@link Batch}.
 */
final class BatchedPasskeys {
  private static final String COLUMNS =
      "passkeys (id, account_id, kind, public_key, aaguid, transports, sign_count, backup_state, name, added_at, last_used_at)";

  private static final String LOCK =
      "SELECT "
          + AccountColumns.LIST
          + ", p.id, p.kind, p.public_key, p.aaguid, p.transports, p.sign_count, p.backup_state, p.name, p.added_at, p.last_used_at"
          + " FROM passkeys p JOIN accounts a ON a.id = p.account_id WHERE p.id IN (?";

  /** Unlike updates, these merge into one statement. The rows are locked, so none is inserted. */
  private static final String UPDATE =
      "INSERT INTO "
          + COLUMNS
          + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON DUPLICATE KEY UPDATE"
          + " name = VALUES(name), sign_count = VALUES(sign_count), backup_state = VALUES(backup_state), last_used_at = VALUES(last_used_at)";

  private BatchedPasskeys() {}

  /** Fails on a row that someone holds, since waiting would hold up everyone else in the batch. */
  static Optional<Passkey> lock(Batch batch, CredentialId id) {
    batch.lockAll(
        id, ids -> LOCK + ",?".repeat(ids - 1) + ") FOR UPDATE NOWAIT", BatchedPasskeys::read);
    return batch.find(Passkey.class, id);
  }

  static void update(Batch batch, Passkey passkey) {
    batch.replace(passkey.id(), passkey);
    PasskeyRow row = PasskeyRow.of(passkey);
    batch.hold(
        UPDATE,
        row.id(),
        row.accountId(),
        row.kind().name(),
        row.publicKey(),
        row.aaguid(),
        row.transports(),
        row.signCount(),
        row.backupState().name(),
        row.name(),
        row.addedAt(),
        row.lastUsedAt());
  }

  private static Map<Object, Object> read(ResultSet row) throws SQLException {
    Account owner = AccountColumns.read(row);
    int first = AccountColumns.NEXT;
    Passkey passkey =
        new PasskeyRow(
                row.getBytes(first),
                Columns.binary(owner.id()),
                PasskeyKind.valueOf(row.getString(first + 1)),
                row.getBytes(first + 2),
                row.getBytes(first + 3),
                row.getString(first + 4),
                row.getLong(first + 5),
                AuthenticatorState.Backup.valueOf(row.getString(first + 6)),
                row.getString(first + 7),
                row.getLong(first + 8),
                row.getObject(first + 9, Long.class))
            .toPasskey();
    return Map.of(passkey.id(), passkey, owner.id(), owner);
  }
}
