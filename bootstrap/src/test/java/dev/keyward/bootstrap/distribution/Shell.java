package dev.keyward.bootstrap.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;

/** Runs a script, with the arguments as $1 and so on. */
final class Shell {
  private Shell() {}

  static void succeed(String script, Object... arguments) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script, "sh").redirectErrorStream(true);
    shell.command().addAll(Stream.of(arguments).map(String::valueOf).toList());
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
