package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** A folder with Keyward's source, and the jars that were built in it. */
record Build(Path folder) {
  private static final String RELEASED = "keyward.released";

  static Build today() {
    return new Build(Path.of(System.getProperty("keyward.checkout")));
  }

  static Build released() {
    String folder = System.getProperty(RELEASED, "");
    assertThat(folder).as("-D%s, which scripts/test sets", RELEASED).isNotEmpty();
    Build released = new Build(Path.of(folder).toAbsolutePath());
    assertThat(released.version())
        .as("the version in %s, which scripts/build-released must have made", folder)
        .endsWith("-released");
    return released;
  }

  /** In CI, a missing release is a failure and no reason to skip. */
  static boolean isReleaseExpected() {
    return System.getProperty(RELEASED) != null || System.getenv("CI") != null;
  }

  Path serverJar() {
    return folder.resolve("bootstrap/target/keyward.jar");
  }

  Path jar(String module) {
    return artifact(module, "");
  }

  Path testJar(String module) {
    return artifact(module, "-tests");
  }

  /** The jars that hold a part of the supported surface. */
  List<Path> libraries() {
    return List.of(
        jar("domain"),
        jar("application"),
        jar("bootstrap"),
        testJar("application"),
        testJar("adapters-web"),
        testJar("bootstrap"));
  }

  String version() {
    try (Reader file =
        Files.newBufferedReader(folder.resolve("bootstrap/target/maven-archiver/pom.properties"))) {
      Properties coordinates = new Properties();
      coordinates.load(file);
      return coordinates.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path artifact(String module, String classifier) {
    return folder.resolve(
        "%s/target/keyward-%s-%s%s.jar".formatted(module, module, version(), classifier));
  }
}
