package dev.keyward.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.bootstrap.cli.CommandLineApp;
import java.io.PrintStream;

/** The entry point: serves, or runs a command. */
public final class Keyward {
  private Keyward() {}

  public static void main(String[] arguments) {
    // Whatever the locale, as the log does.
    System.setOut(utf8(System.out));
    System.setErr(utf8(System.err));
    // Netty would register events with Java's flight recorder, which nobody here reads.
    System.getProperties().putIfAbsent("io.netty.jfr.enabled", "false");
    int exitCode = CommandLineApp.run(arguments);
    if (arguments.length > 0 || exitCode != 0) {
      System.exit(exitCode);
    }
  }

  private static PrintStream utf8(PrintStream stream) {
    return new PrintStream(stream, /* autoFlush= */ true, UTF_8);
  }
}
