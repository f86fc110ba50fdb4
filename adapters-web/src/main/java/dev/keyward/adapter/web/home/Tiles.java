package dev.keyward.adapter.web.home;

import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.application.home.Launcher;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How an app looks on the home page. Pictures come from the theme, so that the page loads nothing
 * from elsewhere.
 */
final class Tiles {
  /** As many as the stylesheet has. */
  private static final int COLOURS = 6;

  private static final Pattern FIRST_CHARACTER = Pattern.compile("\\X");

  private Tiles() {}

  static Map<String, Object> of(Launcher.Entry entry, Theme theme) {
    String name = entry.name();
    String host = entry.address().host();
    return Map.of(
        "name",
        name,
        "url",
        entry.address().text(),
        "host",
        host,
        "icon",
        icon(host, theme),
        "initial",
        FIRST_CHARACTER.matcher(name).results().findFirst().map(MatchResult::group).orElse(""),
        "colour",
        Math.floorMod(name.hashCode(), COLOURS));
  }

  private static String icon(String host, Theme theme) {
    return Stream.of("svg", "png", "webp", "jpg")
        .map(type -> "assets/app-" + host.replace('.', '-') + "." + type)
        .filter(theme::has)
        .findFirst()
        .map(file -> "/" + file)
        .orElse("");
  }
}
