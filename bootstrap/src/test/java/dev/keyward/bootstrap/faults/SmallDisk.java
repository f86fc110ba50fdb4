package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A real file system of a few megabytes. A test is skipped where this user cannot mount one. */
record SmallDisk(Path folder) implements AutoCloseable {
  static SmallDisk at(Path folder) {
    assumeTrue(
        succeeds("mount", "-t", "tmpfs", "-o", "size=24m", "tmpfs", folder.toString()),
        "mounting a tmpfs needs root on Linux");
    return new SmallDisk(folder);
  }

  void fill() {
    assertThatThrownBy(
            () -> {
              try (OutputStream out =
                  Files.newOutputStream(
                      ballast(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                while (true) {
                  out.write(new byte[4096]);
                }
              }
            })
        .isInstanceOf(IOException.class);
  }

  void free() throws IOException {
    Files.delete(ballast());
  }

  private Path ballast() {
    return folder.resolve("ballast");
  }

  @Override
  public void close() {
    assertThat(succeeds("umount", "--lazy", folder.toString())).isTrue();
  }

  private static boolean succeeds(String... command) {
    try {
      return new ProcessBuilder(command).start().onExit().join().exitValue() == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }
}
