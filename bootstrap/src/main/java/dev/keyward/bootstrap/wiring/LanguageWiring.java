package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.language.AccountLanguages;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.language.RequestLanguage;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class LanguageWiring {
  @Singleton
  AccountLanguages accountLanguages(
      LanguageStore languages,
      RequestLanguage request,
      AccountStore accounts,
      Transactions transactions) {
    return new AccountLanguages(languages, request, accounts, transactions);
  }
}
