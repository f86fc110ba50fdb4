package dev.keyward.bootstrap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** Runs a script, with the arguments as $1 and so on, and returns what it printed. */
public final class Shell {
  private Shell() {}

  public static String succeed(String script, Object... arguments) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script, "sh").redirectErrorStream(true);
    shell.command().addAll(Stream.of(arguments).map(String::valueOf).toList());
    try {
      Process process = shell.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
