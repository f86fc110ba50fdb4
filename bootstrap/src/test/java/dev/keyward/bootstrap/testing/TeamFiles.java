package dev.keyward.bootstrap.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.example.team.TeamBeans;

/** The classes of a team's own adapters, and the files that announce their beans. */
public final class TeamFiles {
  private TeamFiles() {}

  public static void copyTo(Path target) throws Exception {
    Path compiled =
        Path.of(TeamBeans.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(compiled)) {
      for (Path file :
          files.filter(any -> any.getFileName().toString().contains("TeamBeans")).toList()) {
        Path copy = target.resolve(compiled.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
