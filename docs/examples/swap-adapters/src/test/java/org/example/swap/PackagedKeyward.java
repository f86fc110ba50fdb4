package org.example.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.InMemoryStores;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs keyward.jar with this project's classes and libraries, as the README says to. */
final class PackagedKeyward implements AutoCloseable {
  private final Path home;
  private final int port;
  private final List<String> classPath = new ArrayList<>();
  private final List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
  private final Map<String, String> settings = new TreeMap<>();
  private final List<Process> started = new ArrayList<>();

  PackagedKeyward(Path home) throws IOException {
    this.home = home;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    Path jar = Path.of(System.getProperty("keyward.jar")).toAbsolutePath();
    assertThat(jar).as("Build Keyward first, or name its jar with -Dkeyward.jar").exists();
    Path target = Path.of("target").toAbsolutePath();
    classPath.add(jar.toString());
    classPath.add(target.resolve("classes").toString());
    classPath.add(target.resolve("lib") + File.separator + "*");
    options.add("-Xlog:class+load:file=classes.log::filecount=0");
    set("KEYWARD_PORT", String.valueOf(port));
    set("KEYWARD_SIGNUP", "open");
  }

  void set(String name, String value) {
    settings.put(name, value);
  }

  /** Adds {@link WholeStoreWiring} and the fakes that it uses. */
  void keepAllInMemory() throws URISyntaxException {
    options.add("-Dexample.stores=memory");
    for (Class<?> type : List.of(WholeStoreWiring.class, InMemoryStores.class)) {
      classPath.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
  }

  /** Returns the origin, once it is served. */
  String serve() throws Exception {
    start();
    await(() -> Optional.of(log()).filter(log -> log.contains("Keyward is ready")));
    return "http://localhost:" + port;
  }

  /** Returns the exit code. */
  int run(String... arguments) throws Exception {
    Process process = start(arguments);
    assertThat(process.waitFor(90, TimeUnit.SECONDS))
        .as("It went on, and said:\n%s", log())
        .isTrue();
    return process.exitValue();
  }

  void stop() {
    started.forEach(Process::destroy);
    started.forEach(process -> process.onExit().join());
  }

  @Override
  public void close() {
    stop();
  }

  /** Of the latest start. */
  String log() throws IOException {
    return Files.readString(home.resolve("log"));
  }

  /** The JVM's lines on the classes that the latest start has loaded. */
  List<String> loadedClasses() throws IOException {
    return Files.readAllLines(home.resolve("classes.log"));
  }

  List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(home.resolve(folder)))) {
      return files.filter(file -> !file.toString().endsWith(".tmp")).toList();
    }
  }

  <T> T await(Callable<Optional<T>> attempt) throws Exception {
    for (int tries = 0; tries < 900 && started.stream().anyMatch(Process::isAlive); tries++) {
      Optional<T> found = attempt.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(100);
    }
    throw new AssertionError("Waited in vain. The server said:\n" + log());
  }

  private Process start(String... arguments) throws IOException {
    var builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(options);
    builder
        .command()
        .addAll(
            List.of(
                "-cp",
                String.join(File.pathSeparator, classPath),
                "dev.keyward.bootstrap.Keyward"));
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.startsWith("KEYWARD_"));
    builder.environment().putAll(settings);
    Process process =
        builder
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile())
            .start();
    started.add(process);
    return process;
  }
}
