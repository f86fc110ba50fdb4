package dev.keyward.application.language;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.language.AccountLanguage;
import dev.keyward.domain.language.Language;
import java.util.Optional;
import java.util.UUID;

/** Remembers people's languages, so that their mail and their other browsers follow. */
public final class AccountLanguages {
  /** Looked up for an address without an owner, so that timing tells nothing. */
  private static final AccountId NOBODY = new AccountId(new UUID(0, 0));

  private final LanguageStore languages;
  private final RequestLanguage request;
  private final AccountStore accounts;
  private final Transactions transactions;

  public AccountLanguages(
      LanguageStore languages,
      RequestLanguage request,
      AccountStore accounts,
      Transactions transactions) {
    this.languages = languages;
    this.request = request;
    this.accounts = accounts;
    this.transactions = transactions;
  }

  /** Under the account's lock, so that a deletion leaves no row behind. */
  public void choose(AccountId account, Language language) {
    transactions.perform(
        () ->
            accounts
                .lock(account)
                .ifPresent(
                    present -> languages.save(new AccountLanguage(account, language, true))));
  }

  public Optional<Language> chosenBy(AccountId account) {
    return languages.find(account).filter(AccountLanguage::chosen).map(AccountLanguage::language);
  }

  /** Call it with the account locked. */
  public void noteSignUp(AccountId account) {
    request
        .current()
        .filter(language -> languages.find(account).isEmpty())
        .ifPresent(language -> languages.save(new AccountLanguage(account, language, false)));
  }

  /** The request comes last: an intruder's must not make the warning about them unreadable. */
  public Optional<Language> forMailTo(AccountId account) {
    return languages.find(account).map(AccountLanguage::language).or(request::current);
  }

  public Optional<Language> forMailTo(EmailAddress address) {
    return forMailTo(accounts.findOwner(address).map(Account::id).orElse(NOBODY));
  }
}
