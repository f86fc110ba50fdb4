package dev.keyward.application.language;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.language.AccountLanguage;
import java.util.Optional;

/** Each account's language. It needs no account rows. */
@Port(store = true)
public interface LanguageStore {
  Optional<AccountLanguage> find(AccountId account);

  /** Adds it, or replaces the account's. */
  void save(AccountLanguage language);

  void remove(AccountId account);
}
