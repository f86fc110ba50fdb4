package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The message bundle. A key's first word names its file: {@code passkey.add} is in
 * passkey.properties.
 */
@Singleton
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final Map<String, Properties> files = new ConcurrentHashMap<>();

  private final Theme theme;

  Messages(Theme theme) {
    this.theme = theme;
  }

  /** Fills {0}, {1} and so on in one pass, so that an argument stays plain text. */
  public String text(String key, Object... arguments) {
    String text =
        find(key).orElseThrow(() -> new IllegalStateException("No message has the key " + key));
    return arguments.length == 0
        ? text
        : PLACEHOLDER
            .matcher(text)
            .replaceAll(
                placeholder -> {
                  int index = Integer.parseInt(placeholder.group(1));
                  return index < arguments.length
                      ? Matcher.quoteReplacement(String.valueOf(arguments[index]))
                      : "";
                });
  }

  public String text(Reason reason) {
    Reason shown = reason.shownAs();
    return text(shown.feature() + ".refusal." + shown.code());
  }

  /** For operators, who may see the detail. */
  public String withDetail(Refusal refusal) {
    return text(refusal.reason())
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
    String file = key.substring(0, Math.max(key.indexOf('.'), 0));
    return theme
        .message(key)
        .or(
            () ->
                Optional.ofNullable(files.computeIfAbsent(file, Messages::load).getProperty(key)));
  }

  private static Properties load(String file) {
    Properties messages = new Properties();
    try {
      messages.load(
          new StringReader(
              Theme.bundled("messages/" + file + ".properties").orElse(Bytes.EMPTY).toUtf8()));
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
