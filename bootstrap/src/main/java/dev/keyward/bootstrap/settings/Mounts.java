package dev.keyward.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a container has mounted where, from Linux's table, which proc(5) describes. */
final class Mounts {
  private static final Pattern LINE =
      Pattern.compile("\\S+ \\S+ \\S+ (?<source>\\S+) (?<point>\\S+) .*? - (?<type>\\S+) .*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3})");

  /** Docker and Podman call a volume by a random id if it was given no name. */
  private static final Pattern UNNAMED_VOLUME = Pattern.compile("/[0-9a-f]{64}/_data(/|$)");

  /** The places that end with the container, or that its successor does not get. */
  enum Fleeting {
    CONTAINER("is not on a volume"),
    MEMORY("is in memory"),
    UNNAMED("is on a volume without a name"),
    POD("is on an emptyDir");

    final String description;

    Fleeting(String description) {
      this.description = description;
    }
  }

  private record Mount(String source, String point, String type) {
    boolean holds(Path folder) {
      return point.equals("/") || (folder + "/").startsWith(point + "/");
    }
  }

  private final List<Mount> mounts;

  Mounts(String table) {
    mounts =
        table
            .lines()
            .map(LINE::matcher)
            .filter(Matcher::matches)
            .map(
                line ->
                    new Mount(
                        line.group("source"), unescape(line.group("point")), line.group("type")))
            .toList();
  }

  static Mounts read(Path table) throws IOException {
    // Files.readString would refuse the whole table for one name that is not UTF-8.
    return new Mounts(new String(Files.readAllBytes(table), UTF_8));
  }

  /** Empty for a folder that outlasts the container. It need not exist yet. */
  Optional<Fleeting> fleeting(Path folder) throws IOException {
    Path real = withoutLinks(folder.toAbsolutePath());
    Mount mount =
        mounts.stream()
            .filter(candidate -> candidate.holds(real))
            // Of two at one point, the later hides the earlier.
            .reduce((one, next) -> next.point().length() >= one.point().length() ? next : one)
            .orElse(null);
    if (mount == null || mount.point().equals("/")) {
      return Optional.of(Fleeting.CONTAINER);
    }
    if (mount.type().matches("tmpfs|ramfs")) {
      return Optional.of(Fleeting.MEMORY);
    }
    if (mount.source().contains("/kubernetes.io~empty-dir/")) {
      return Optional.of(Fleeting.POD);
    }
    return UNNAMED_VOLUME.matcher(mount.source()).find()
        ? Optional.of(Fleeting.UNNAMED)
        : Optional.empty();
  }

  private static Path withoutLinks(Path folder) throws IOException {
    Path parent = folder.getParent();
    return parent == null || Files.exists(folder)
        ? folder.toRealPath()
        : withoutLinks(parent).resolve(folder.getFileName());
  }

  private static String unescape(String path) {
    return ESCAPE
        .matcher(path)
        .replaceAll(
            octal ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(octal.group(1), 8))));
  }
}
