package dev.keyward.adapter.store.language;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.language.AccountLanguage;
import dev.keyward.domain.language.Language;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
final class SqlLanguageStore implements LanguageStore {
  private static final String SAVE =
      "INSERT INTO account_languages (account_id, tag, chosen) VALUES (?, ?, ?)"
          + " ON DUPLICATE KEY UPDATE tag = VALUES(tag), chosen = VALUES(chosen)";

  private final Statements statements;

  SqlLanguageStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Optional<AccountLanguage> find(AccountId account) {
    return statements
        .query(
            "SELECT tag, chosen FROM account_languages WHERE account_id = ?",
            row -> new AccountLanguage(account, new Language(row.getString(1)), row.getBoolean(2)),
            Columns.binary(account))
        .stream()
        .findFirst();
  }

  @Override
  public void save(AccountLanguage language) {
    statements.update(
        SAVE, Columns.binary(language.account()), language.language().tag(), language.chosen());
  }

  @Override
  public void remove(AccountId account) {
    statements.update(
        "DELETE FROM account_languages WHERE account_id = ?", Columns.binary(account));
  }
}
