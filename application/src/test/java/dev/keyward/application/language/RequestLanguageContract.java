package dev.keyward.application.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.language.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link RequestLanguage} does. */
public interface RequestLanguageContract {
  RequestLanguage requestLanguage();

  /** Runs the work as part of a request that asks for the language. */
  void duringRequestIn(Language language, Runnable work);

  @Test
  default void knowsTheLanguageOnlyWhileItsRequestLasts() {
    List<Optional<Language>> seen = new ArrayList<>();
    Language german = new Language("de");

    duringRequestIn(german, () -> seen.add(requestLanguage().current()));

    assertThat(seen).containsExactly(Optional.of(german));
    assertThat(requestLanguage().current()).isEmpty();
  }
}
