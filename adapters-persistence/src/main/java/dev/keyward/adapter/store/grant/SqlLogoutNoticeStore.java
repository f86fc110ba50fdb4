package dev.keyward.adapter.store.grant;

import dev.keyward.adapter.store.client.ClientColumn;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.domain.grant.LogoutNotice;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

@Singleton
final class SqlLogoutNoticeStore implements LogoutNoticeStore {
  private static final String COLUMNS = "id, client_id, account_id, grant_id, attempts, due_at";

  private final Statements statements;

  SqlLogoutNoticeStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public void add(LogoutNotice notice) {
    statements.update(
        "INSERT INTO logout_notices (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?)",
        Columns.binary(notice.id()),
        ClientColumn.of(notice.client()),
        Columns.binary(notice.account()),
        Columns.binary(notice.grant()),
        (long) notice.attempts(),
        notice.dueAt().toEpochMilli());
  }

  @Override
  public List<LogoutNotice> due(Instant now, int limit) {
    return statements.query(
        "SELECT " + COLUMNS + " FROM logout_notices WHERE due_at <= ? ORDER BY due_at LIMIT ?",
        SqlLogoutNoticeStore::read,
        now.toEpochMilli(),
        (long) limit);
  }

  @Override
  public boolean replace(LogoutNotice seen, LogoutNotice next) {
    return statements.update(
            "UPDATE logout_notices SET attempts = ?, due_at = ? WHERE id = ? AND attempts = ?",
            (long) next.attempts(),
            next.dueAt().toEpochMilli(),
            Columns.binary(seen.id()),
            (long) seen.attempts())
        == 1;
  }

  @Override
  public void remove(UUID id) {
    statements.update("DELETE FROM logout_notices WHERE id = ?", Columns.binary(id));
  }

  private static LogoutNotice read(ResultSet row) throws SQLException {
    return new LogoutNotice(
        Columns.uuid(row.getBytes(1)),
        ClientColumn.read(row.getBytes(2)),
        Columns.accountId(row.getBytes(3)),
        Columns.uuid(row.getBytes(4)),
        row.getInt(5),
        Instant.ofEpochMilli(row.getLong(6)));
  }
}
