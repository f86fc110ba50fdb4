package dev.keyward.application.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.language.AccountLanguage;
import dev.keyward.domain.language.Language;
import org.junit.jupiter.api.Test;

/** What every {@link LanguageStore} does. Its accounts are stored nowhere. */
public interface LanguageStoreContract {
  LanguageStore languages();

  @Test
  default void keepsReplacesAndRemovesAnAccountsLanguage() {
    var first = new AccountLanguage(StoreSamples.accountId(), new Language("de"), false);
    var second = new AccountLanguage(first.account(), new Language("yue-Hant-419"), true);
    var other = new AccountLanguage(StoreSamples.accountId(), new Language("ar"), true);
    languages().save(first);
    languages().save(other);
    assertThat(languages().find(first.account())).contains(first);

    languages().save(second);
    assertThat(languages().find(first.account())).contains(second);

    languages().remove(first.account());
    assertThat(languages().find(first.account())).isEmpty();
    assertThat(languages().find(other.account())).contains(other);
  }
}
