package dev.keyward.application.language;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.language.AccountLanguage;
import java.util.Optional;

/** A fake that keeps the language store's contract. */
public final class InMemoryLanguageStore implements LanguageStore {
  private final InMemoryTable<AccountId, AccountLanguage> rows;

  public InMemoryLanguageStore(InMemoryDatabase database) {
    this.rows = database.table(AccountLanguage::account);
  }

  @Override
  public Optional<AccountLanguage> find(AccountId account) {
    return rows.find(account);
  }

  @Override
  public void save(AccountLanguage language) {
    rows.put(language);
  }

  @Override
  public void remove(AccountId account) {
    rows.remove(account);
  }
}
