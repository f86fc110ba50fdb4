package dev.keyward.adapter.store.session;

import dev.keyward.adapter.store.account.AccountColumns;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.SharedLookup;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SessionId;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlSessionStore implements SessionStore {
  private static final String INSERT =
      "INSERT INTO sessions (id, account_id, method, stay, address, user_agent, started_at, last_seen_at, expires_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";

  private final SessionRepository rows;
  private final Statements statements;
  private final SharedLookup<Bytes, SignedIn> withAccounts;

  SqlSessionStore(SessionRepository rows, Statements statements) {
    this.rows = rows;
    this.statements = statements;
    this.withAccounts =
        statements.lookup(
            AccountColumns.LIST
                + ", s.method, s.stay, s.address, s.user_agent, s.started_at, s.last_seen_at",
            "sessions s JOIN accounts a ON a.id = s.account_id",
            "s.id",
            SqlSessionStore::signedIn);
  }

  @Override
  public void add(Session session) {
    SessionRow row = SessionRow.of(session);
    statements.insertOrHold(
        INSERT,
        row.id(),
        row.accountId(),
        row.method().name(),
        row.stay().name(),
        row.address(),
        row.userAgent(),
        row.startedAt(),
        row.lastSeenAt(),
        row.expiresAt());
  }

  @Override
  public Optional<Session> find(SessionId id) {
    return rows.findById(id.digest().toArray()).map(SessionRow::toSession);
  }

  @Override
  public Optional<SignedIn> findWithAccount(SessionId id, AccountStore accounts) {
    return withAccounts.find(id.digest());
  }

  @Override
  public void update(Session session) {
    rows.update(SessionRow.of(session));
  }

  @Override
  public void remove(SessionId id) {
    rows.deleteById(id.digest().toArray());
  }

  @Override
  public List<Session> of(AccountId account) {
    return rows.findByAccountId(Columns.binary(account)).stream()
        .map(SessionRow::toSession)
        .toList();
  }

  private static SignedIn signedIn(ResultSet row) throws SQLException {
    Account account = AccountColumns.read(row);
    int first = AccountColumns.NEXT;
    return new SignedIn(
        account,
        new Session(
            new SessionId(Bytes.of(row.getBytes(first + 6))),
            account.id(),
            SignInMethod.valueOf(row.getString(first)),
            Stay.valueOf(row.getString(first + 1)),
            new Device(row.getString(first + 2), row.getString(first + 3)),
            Instant.ofEpochMilli(row.getLong(first + 4)),
            Instant.ofEpochMilli(row.getLong(first + 5))));
  }
}
