package dev.keyward.bootstrap.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.PropertyResourceBundle;

/** A bundled language's texts, so that a test need not repeat their wording. */
public final class Translation {
  private Translation() {}

  public static String of(String tag, String key) {
    try (InputStream file =
        Translation.class.getResourceAsStream("/keyward/languages/" + tag + ".properties")) {
      return new PropertyResourceBundle(file).getString(key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
