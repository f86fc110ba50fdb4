package dev.keyward.adapter.store.identity;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.LoginName;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@Singleton
final class SqlLoginNameStore implements LoginNameStore {
  private final Statements statements;

  SqlLoginNameStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public void addAll(Map<AccountId, LoginName> names) {
    if (names.isEmpty()) {
      return;
    }
    List<Object> values = new ArrayList<>();
    names.forEach(
        (account, name) ->
            values.addAll(List.of(Columns.binary(account), name.key().toArray(), name.text())));
    statements.update(
        "INSERT INTO login_names (account_id, name_key, login_name) VALUES (?, ?, ?)"
            + ", (?, ?, ?)".repeat(names.size() - 1),
        values.toArray());
  }

  @Override
  public Map<LoginName, AccountId> holders(List<LoginName> names) {
    if (names.isEmpty()) {
      return Map.of();
    }
    return statements
        .query(
            "SELECT login_name, account_id FROM login_names WHERE name_key IN (?"
                + ", ?".repeat(names.size() - 1)
                + ")",
            row -> Map.entry(nameIn(row), Columns.accountId(row.getBytes(2))),
            names.stream().map(name -> name.key().toArray()).toArray())
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public Optional<LoginName> of(AccountId account) {
    return statements
        .query(
            "SELECT login_name FROM login_names WHERE account_id = ?",
            SqlLoginNameStore::nameIn,
            Columns.binary(account))
        .stream()
        .findFirst();
  }

  @Override
  public boolean isEmpty() {
    return statements.query("SELECT 1 FROM login_names LIMIT 1", row -> true).isEmpty();
  }

  @Override
  public void remove(AccountId account) {
    statements.update("DELETE FROM login_names WHERE account_id = ?", Columns.binary(account));
  }

  private static LoginName nameIn(ResultSet row) throws SQLException {
    return LoginName.parse(row.getString(1)).orElseThrow();
  }
}
