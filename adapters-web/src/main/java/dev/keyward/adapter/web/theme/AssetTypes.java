package dev.keyward.adapter.web.theme;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that may lie in {@code assets/}. */
public final class AssetTypes {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]+\\.([a-z0-9]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css;charset=utf-8",
          "js",
          "text/javascript;charset=utf-8",
          "svg",
          "image/svg+xml",
          "png",
          "image/png",
          "jpg",
          "image/jpeg",
          "webp",
          "image/webp",
          "woff2",
          "font/woff2");

  private AssetTypes() {}

  /** The media type; absent for a name that is never served. */
  public static Optional<String> of(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches() ? Optional.ofNullable(TYPES.get(parts.group(1))) : Optional.empty();
  }
}
