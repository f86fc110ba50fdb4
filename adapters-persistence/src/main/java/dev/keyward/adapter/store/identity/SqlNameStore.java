package dev.keyward.adapter.store.identity;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.SharedLookup;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.identity.NameStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.identity.DisplayName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
final class SqlNameStore implements NameStore {
  private static final String SAVE =
      "INSERT INTO person_names (account_id, user_name, display_name, updated_at) VALUES (?, ?, ?, ?)"
          + " ON DUPLICATE KEY UPDATE user_name = VALUES(user_name), display_name = VALUES(display_name), updated_at = VALUES(updated_at)";

  private static final String SEARCH =
      "SELECT account_id FROM person_names WHERE LOWER(user_name) LIKE LOWER(?) ESCAPE '!'"
          + " OR LOWER(display_name) LIKE LOWER(?) ESCAPE '!' LIMIT ?";

  private final Statements statements;
  private final SharedLookup<Bytes, Names> byAccount;

  SqlNameStore(Statements statements) {
    this.statements = statements;
    this.byAccount =
        statements.lookup(
            "user_name, display_name, updated_at",
            "person_names",
            "account_id",
            SqlNameStore::read);
  }

  @Override
  public Optional<Names> find(AccountId account) {
    return byAccount.find(Bytes.of(Columns.binary(account)));
  }

  @Override
  public void save(Names names) {
    statements.update(SAVE, row(names));
  }

  @Override
  public void saveAll(List<Names> all) {
    statements.updateAll(SAVE, all.stream().map(SqlNameStore::row).toList());
  }

  @Override
  public Set<AccountId> reserveAll(Map<AccountId, UserName> wanted) {
    statements.updateAll(
        "INSERT INTO reserved_user_names (name_key, account_id) VALUES (?, ?) ON DUPLICATE KEY UPDATE name_key = name_key",
        wanted.entrySet().stream()
            .map(
                wish ->
                    new Object[] {wish.getValue().key().toArray(), Columns.binary(wish.getKey())})
            .toList());
    return forestalled(wanted);
  }

  @Override
  public Set<AccountId> forestalled(Map<AccountId, UserName> wanted) {
    if (wanted.isEmpty()) {
      return Set.of();
    }
    Map<Bytes, AccountId> holders =
        statements
            .query(
                "SELECT name_key, account_id FROM reserved_user_names WHERE name_key IN (?"
                    + ",?".repeat(wanted.size() - 1)
                    + ")",
                row -> Map.entry(Bytes.of(row.getBytes(1)), Columns.accountId(row.getBytes(2))),
                wanted.values().stream().map(name -> name.key().toArray()).toArray())
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    return wanted.entrySet().stream()
        .filter(
            wish ->
                !holders.getOrDefault(wish.getValue().key(), wish.getKey()).equals(wish.getKey()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  @Override
  public void remove(AccountId account) {
    statements.update("DELETE FROM person_names WHERE account_id = ?", Columns.binary(account));
  }

  @Override
  public boolean reserve(UserName name, AccountId account) {
    Object[] row = {name.key().toArray(), Columns.binary(account)};
    return SqlErrors.unlessDuplicate(
            () ->
                statements.update(
                    "INSERT INTO reserved_user_names (name_key, account_id) VALUES (?, ?)", row))
        || !statements
            .query(
                "SELECT 1 FROM reserved_user_names WHERE name_key = ? AND account_id = ?",
                found -> true,
                row)
            .isEmpty();
  }

  @Override
  public Optional<Set<AccountId>> search(String text, int limit) {
    String pattern = "%" + text.replaceAll("[!%_]", "!$0") + "%";
    return Optional.of(
        Set.copyOf(
            statements.queryPatiently(
                SEARCH,
                row -> Columns.accountId(row.getBytes(1)),
                pattern,
                pattern,
                (long) limit)));
  }

  private static Object[] row(Names names) {
    return new Object[] {
      Columns.binary(names.account()),
      names.userName().text(),
      names.displayName().text(),
      names.updatedAt().toEpochMilli()
    };
  }

  private static Names read(ResultSet row) throws SQLException {
    return new Names(
        Columns.accountId(row.getBytes(4)),
        new UserName(row.getString(1)),
        new DisplayName(row.getString(2)),
        Instant.ofEpochMilli(row.getLong(3)));
  }
}
