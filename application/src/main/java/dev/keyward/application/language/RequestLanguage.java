package dev.keyward.application.language;

import dev.keyward.application.common.Port;
import dev.keyward.domain.language.Language;
import java.util.Optional;

/** The language that the request now being served asks for. */
@Port
@FunctionalInterface
public interface RequestLanguage {
  /** Empty for a command, a background job, an admin page, and a request that does not say. */
  Optional<Language> current();
}
