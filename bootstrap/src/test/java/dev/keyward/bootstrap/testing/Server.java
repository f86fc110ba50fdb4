package dev.keyward.bootstrap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.DatabaseServer;
import dev.keyward.adapter.store.FreePorts;
import dev.keyward.bootstrap.Keyward;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a process of its own, in an empty folder outside the checkout. */
public final class Server implements AutoCloseable {
  private static final Path JAR = Path.of(System.getProperty("keyward.jar"));

  private static Server shared;
  private static DatabaseServer mysql;

  private final Map<String, String> settings = new HashMap<>();
  private final Path home;
  private final int port;
  private Path jarFile = JAR;
  private Supplier<List<String>> archiveOptions =
      () -> jarFile.equals(JAR) ? ClassArchive.OPTIONS : List.of();
  private List<String> mainClass = List.of();
  private Process process;

  private Server(Map<String, String> extraSettings) {
    try {
      home = Files.createTempDirectory("keyward-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    port = Integer.parseInt(extraSettings.getOrDefault("KEYWARD_PORT", String.valueOf(freePort())));
    settings.put("KEYWARD_PORT", String.valueOf(port));
    settings.put("KEYWARD_TRUSTED_PROXIES", "127.0.0.1");
    settings.putAll(extraSettings);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** One server in trial mode on the embedded database, for all tests that can share it. */
  public static synchronized Server shared() {
    if (shared == null) {
      shared = start(Map.of());
    }
    return shared;
  }

  /** The settings for a new, empty database on a MySQL server that all tests share. */
  public static synchronized Map<String, String> newMysqlDatabase() {
    if (mysql == null) {
      mysql = DatabaseServer.mysql();
    }
    return Map.of(
        "KEYWARD_DB_URL",
        mysql.newDatabaseUrl(),
        "KEYWARD_DB_USER",
        mysql.user(),
        "KEYWARD_DB_PASSWORD",
        mysql.password());
  }

  public static Server start(Map<String, String> settings) {
    return prepare(settings).launch().awaitReady();
  }

  /** A folder and settings, with no process yet. */
  public static Server prepare(Map<String, String> settings) {
    return new Server(settings);
  }

  /** Later launches and commands run this jar, with the same folder and settings. */
  public Server useJar(Path file) {
    jarFile = file;
    return this;
  }

  /** Later launches and commands run the jar as a team does, with more on the class path. */
  public Server besides(Path classes) {
    mainClass = List.of("-cp", jarFile + File.pathSeparator + classes, Keyward.class.getName());
    return this;
  }

  Server withArchiveOptions(List<String> options) {
    archiveOptions = () -> options;
    return this;
  }

  /** For later launches and commands. An empty value counts as unset. */
  public Server set(String name, String value) {
    settings.put(name, value);
    return this;
  }

  public Server launch() {
    try {
      process =
          jar()
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile().toFile()))
              .start();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Server awaitReady() {
    Eventually.holds(
        "the server starts",
        () -> {
          if (!process.isAlive()) {
            throw new AssertionError("The server ended:\n" + log());
          }
          return new Visitor(this).canConnect();
        });
    return this;
  }

  /** The jar with this server's settings and folder. */
  public ProcessBuilder jar(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m"));
    command.addAll(archiveOptions.get());
    command.addAll(mainClass.isEmpty() ? List.of("-jar", jarFile.toString()) : mainClass);
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("KEYWARD_"));
    builder.environment().putAll(settings);
    return builder;
  }

  public Process process() {
    return process;
  }

  public void stop() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
    }
  }

  public void restart() {
    stop();
    launch().awaitReady();
  }

  public String origin() {
    return settings.getOrDefault("KEYWARD_URL", "http://localhost:" + port);
  }

  public int port() {
    return port;
  }

  public Path home() {
    return home;
  }

  public String log() {
    try {
      return new String(Files.readAllBytes(logFile()), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The link that the first start printed. */
  public String setupLink() {
    awaitLog("/Setup?");
    return Pattern.compile("http\\S+/Setup\\?\\S+")
        .matcher(log())
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  public void awaitLog(String words) {
    Eventually.holds("the log has \"" + words + "\"", () -> log().contains(words));
  }

  private Path logFile() {
    return home.resolve("server.log");
  }

  public static int freePort() {
    return FreePorts.next();
  }

  @Override
  public synchronized void close() {
    stop();
    if (Files.exists(home)) {
      try (Stream<Path> files = Files.walk(home)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
