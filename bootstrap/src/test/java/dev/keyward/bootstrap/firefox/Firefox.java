package dev.keyward.bootstrap.firefox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyward.bootstrap.testing.Eventually;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Firefox as a headless process, which writes to one folder only. */
final class Firefox implements AutoCloseable {
  private static final String PREFERENCES =
      """
      // Firefox picks a free port, and writes it into the profile.
      user_pref("marionette.port", 0);
      user_pref("security.webauth.webauthn_enable_softtoken", true);
      user_pref("security.webauth.webauthn_enable_usbtoken", false);
      // Automation turns the password manager off, and its list is where passkeys are offered.
      user_pref("signon.rememberSignons", true);
      user_pref("intl.accept_languages", "en-US");
      // All but loopback goes to a closed port, with no way around it.
      user_pref("network.proxy.type", 1);
      user_pref("network.proxy.http", "127.0.0.1");
      user_pref("network.proxy.http_port", CLOSED_PORT);
      user_pref("network.proxy.ssl", "127.0.0.1");
      user_pref("network.proxy.ssl_port", CLOSED_PORT);
      user_pref("network.proxy.allow_bypass", false);
      user_pref("network.proxy.failover_direct", false);
      user_pref("network.dns.native-is-localhost", true);
      user_pref("network.dns.native_https_query", false);
      user_pref("network.trr.mode", 5);
      """;

  /** Bound but not listening, so the port refuses connections and nothing else can take it. */
  private final Socket closedPort = new Socket();

  private final Thread stopWithTheJvm = new Thread(this::stop);
  private final Path profile;
  private final Path log;
  private final Process process;

  Firefox(Path program, Path folder) throws IOException {
    closedPort.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    log = folder.resolve("firefox.log");
    profile = Files.createDirectory(folder.resolve("profile"));
    Files.writeString(
        profile.resolve("user.js"),
        PREFERENCES.replace("CLOSED_PORT", String.valueOf(closedPort.getLocalPort())));
    ProcessBuilder command =
        new ProcessBuilder(
            program.toString(),
            "--headless",
            "--marionette",
            "--remote-allow-system-access",
            "--no-remote",
            "--profile",
            profile.toString());
    Map<String, String> environment = command.environment();
    environment.keySet().removeIf(name -> name.startsWith("XDG_"));
    environment.put("HOME", folder.toString());
    environment.put("TMPDIR", folder.toString());
    // A crash is not to leave its reporter running.
    environment.put("MOZ_CRASHREPORTER_DISABLE", "1");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(stopWithTheJvm);
  }

  /** Skips the test where there is none and scripts/test has none to install. */
  static Path program() {
    String chosen = System.getenv().getOrDefault("FIREFOX", "");
    String name = chosen.isEmpty() ? "firefox-esr" : chosen;
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder).resolve(name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || !chosen.isEmpty() || onDebian(), "FIREFOX names no program");
    return found.orElseThrow(
        () ->
            new IllegalStateException(
                "Found no " + name + ". Run scripts/test, or set FIREFOX to the program."));
  }

  private static boolean onDebian() {
    return textOf(Path.of("/etc/os-release")).lines().anyMatch("ID=debian"::equals);
  }

  Marionette connect() throws IOException {
    return new Marionette(Eventually.get("Firefox listens", this::port));
  }

  private Optional<Integer> port() {
    if (!process.isAlive()) {
      throw new AssertionError("Firefox ended:\n" + textOf(log));
    }
    return Optional.of(textOf(profile.resolve("MarionetteActivePort")).strip())
        .filter(text -> !text.isEmpty())
        .map(Integer::valueOf);
  }

  private static String textOf(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing in the profile is worth an orderly end, and a hung Firefox would not make one. */
  private void stop() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
    // An ended process has no command, even while nobody has collected its exit code.
    Eventually.holds(
        "Firefox's processes end",
        () -> children.stream().allMatch(child -> child.info().command().isEmpty()));
  }

  @Override
  public void close() throws IOException {
    stop();
    Runtime.getRuntime().removeShutdownHook(stopWithTheJvm);
    closedPort.close();
  }
}
