package dev.keyward.adapter.web.theme;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The operator's folder of overrides. Whatever it does not hold comes from the jar. It is read
 * whole at the start, so that a bad file stops the start and no request touches the disk.
 */
public final class Theme {
  public static final Theme NONE = new Theme(Map.of(), List.of());

  private static final Pattern HIDDEN = Pattern.compile("(.*/)?\\..*");
  private static final Pattern TEXT = Pattern.compile(".*\\.(properties|html|css|js)");

  private final Map<String, Bytes> files;
  private final List<String> skipped;
  private final ThemeMessages messages;

  private Theme(Map<String, Bytes> files, List<String> skipped) {
    this.files = files;
    this.skipped = skipped;
    this.messages = new ThemeMessages(files);
  }

  /** Throws an IllegalArgumentException that names the fault and the cure. */
  public static Theme from(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          folder + " is not a folder. Name one that holds messages.properties, assets/ or views/.");
    }
    Map<String, Bytes> files = new HashMap<>();
    List<String> skipped = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder, 4, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (HIDDEN.matcher(name).matches()) {
          continue;
        }
        if (!isUsed(name)) {
          skipped.add(name);
        } else {
          files.put(
              name,
              TEXT.matcher(name).matches()
                  ? Bytes.utf8(ThemeText.read(file))
                  : Bytes.of(Files.readAllBytes(file)));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(
          "cannot read " + e.getMessage() + ". Let this user read the whole folder.", e);
    }
    Theme theme = new Theme(files, skipped);
    Texts texts = new Languages(theme).forOperators();
    theme.views().forEach((name, html) -> ThemeViews.check(name, html, texts));
    return theme;
  }

  private static boolean isUsed(String name) {
    return name.equals(ThemeMessages.MAIN)
        || ThemeMessages.languageOf(name).isPresent()
        || (name.startsWith("assets/")
            && AssetTypes.of(name.substring("assets/".length())).isPresent())
        || (name.startsWith("views/") && name.endsWith(".html") && bundled(name).isPresent());
  }

  private Map<String, String> views() {
    return files.entrySet().stream()
        .filter(file -> file.getKey().startsWith("views/"))
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().toUtf8()));
  }

  public String siteName() {
    return message(ThemeMessages.SITE_NAME).map(name -> PlainText.clip(name, 64)).orElse("Keyward");
  }

  /** Files and keys that override nothing: most likely typing errors. */
  public List<String> warnings() {
    List<String> inViews =
        views().values().stream().flatMap(html -> ThemeViews.keysIn(html).stream()).toList();
    return Stream.concat(
            skipped.stream()
                .sorted()
                .map(name -> name + " is not used. Check its name and folder."),
            messages.warnings(inViews).stream())
        .toList();
  }

  Optional<String> message(String key) {
    return messages.main(key);
  }

  ThemeMessages messages() {
    return messages;
  }

  /** A variable of custom.css where that is a plain colour, and else the built-in one. */
  public String colour(String variable) {
    return Optional.ofNullable(files.get("assets/custom.css"))
        .flatMap(css -> Colours.find(css.toUtf8(), variable))
        .or(
            () ->
                bundled("assets/keyward.css").flatMap(css -> Colours.find(css.toUtf8(), variable)))
        .orElseThrow();
  }

  public String logo() {
    return files.containsKey("assets/logo.png") ? "/assets/logo.png" : "/assets/logo.svg";
  }

  public boolean has(String name) {
    return files.containsKey(name);
  }

  /** The operator's file of this name, or else the jar's. */
  public Optional<Bytes> read(String name) {
    return Optional.ofNullable(files.get(name)).or(() -> bundled(name));
  }

  static Optional<Bytes> bundled(String name) {
    try (InputStream file = Theme.class.getResourceAsStream("/keyward/" + name)) {
      return file == null ? Optional.empty() : Optional.of(Bytes.of(file.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
