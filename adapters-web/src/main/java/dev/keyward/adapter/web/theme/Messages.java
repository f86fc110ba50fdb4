package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * The texts for whoever is being served: in the language of the present request's page, and for an
 * operator where there is no request.
 */
@Singleton
public final class Messages {
  /** Knows which texts a request gets. */
  public interface Readers {
    Texts textsFor(HttpRequest<?> request);
  }

  private final Languages languages;

  /** Made at the first request, since it needs the database and a command may not. */
  private final Provider<Readers> readers;

  Messages(Languages languages, Provider<Readers> readers) {
    this.languages = languages;
    this.readers = readers;
  }

  /** See {@link Texts#text(String, Object...)}. */
  public String text(String key, Object... arguments) {
    return texts().text(key, arguments);
  }

  public String text(Reason reason) {
    return texts().text(reason);
  }

  /** For operators, who may see the detail. */
  public String withDetail(Refusal refusal) {
    return languages.forOperators().text(refusal.reason())
        + (refusal.detail().isEmpty() ? "" : " (" + PlainText.clip(refusal.detail(), 1000) + ")");
  }

  /**
   * The key for a constant: {@code session.method} and PASSWORD_AND_KEY give
   * session.method.password-and-key.
   */
  public static String key(String prefix, Enum<?> constant) {
    return prefix + "." + KebabCase.of(constant.name());
  }

  public Optional<String> find(String key) {
    return texts().find(key);
  }

  private Texts texts() {
    return ServerRequestContext.currentRequest()
        .map(request -> readers.get().textsFor(request))
        .orElse(languages.forOperators());
  }
}
