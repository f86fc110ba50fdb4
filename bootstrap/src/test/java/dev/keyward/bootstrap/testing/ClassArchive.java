package dev.keyward.bootstrap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The classes that today's jar loads, ready to be mapped. The tests start it hundreds of times, and
 * this halves what a start costs.
 */
final class ClassArchive {
  private static final String QUIET = "-Xlog:cds*=off";

  static final List<String> OPTIONS = record();

  private ClassArchive() {}

  private static List<String> record() {
    Path archive = newFile();
    try (Server trainee =
        Server.prepare(Map.of())
            .withArchiveOptions(List.of("-XX:ArchiveClassesAtExit=" + archive, QUIET))) {
      Member member = Member.signedIn(trainee.launch().awaitReady());
      member.elsewhereWith(member.addPasskey());
    }
    assertThat(archive).isNotEmptyFile();
    return List.of("-XX:SharedArchiveFile=" + archive, QUIET);
  }

  private static Path newFile() {
    try {
      Path file = Files.createTempFile("keyward-classes", ".jsa");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
