package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@NeedsRelease
class ReleasedMigrationsIT {
  @Test
  void eachIsInTodaysJarByteForByte() throws IOException {
    try (FileSystem released = FileSystems.newFileSystem(Build.released().serverJar());
        FileSystem today = FileSystems.newFileSystem(Build.today().serverJar());
        Stream<Path> files = Files.walk(released.getPath("keyward/db"))) {
      assertThat(files.filter(Files::isRegularFile).toList())
          .isNotEmpty()
          .allSatisfy(
              migration ->
                  assertThat(today.getPath(migration.toString()))
                      .as("%s is released: add a new migration instead", migration)
                      .hasSameBinaryContentAs(migration));
    }
  }
}
