package dev.keyward.application.testing;

import dev.keyward.application.language.RequestLanguage;
import dev.keyward.domain.language.Language;
import java.util.Optional;

/** Knows no language, except while a test says so. */
public final class FakeRequestLanguage implements RequestLanguage {
  private volatile Optional<Language> current = Optional.empty();

  public void during(Language language, Runnable work) {
    current = Optional.of(language);
    try {
      work.run();
    } finally {
      current = Optional.empty();
    }
  }

  @Override
  public Optional<Language> current() {
    return current;
  }
}
