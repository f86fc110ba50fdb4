package dev.keyward.bootstrap.apps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** An app as a process on loopback, on another site than the shared server's. */
final class RunningApp implements AutoCloseable {
  static final Path CHECKOUT = Path.of(System.getProperty("keyward.checkout")).normalize();
  static final Path SCRIPTS = CHECKOUT.resolve("adapters-web/src/test/js");

  final int port = Server.freePort();
  final String origin = "http://127.0.0.1:" + port;
  final Path log;
  private final Map<String, String> credentials = new HashMap<>();
  private Process process;

  /** For an app that the test registers in its own way. */
  RunningApp(Path folder) {
    log = folder.resolve("app.log");
  }

  /** Registers the app. In the options of {@code client add}, "APP" stands for its origin. */
  RunningApp(Path folder, String options) {
    this(folder);
    String command = "client add " + options.replace("APP", origin);
    JsonNode client = CommandResult.json(Server.shared(), command.split(" ", -1));
    for (String setting : List.of("issuer", "client_id", "client_secret")) {
      credentials.put(setting.toUpperCase(Locale.ROOT), client.path(setting).asString(""));
    }
  }

  static ProcessBuilder node(String script) {
    return new ProcessBuilder("node", SCRIPTS.resolve(script).toString());
  }

  /** The program finds ORIGIN, ISSUER, CLIENT_ID and CLIENT_SECRET in its environment. */
  void start(ProcessBuilder program) throws IOException {
    program.environment().put("ORIGIN", origin);
    program.environment().putAll(credentials);
    process =
        program
            .directory(log.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    Eventually.holds("the app listens", this::listens);
  }

  private boolean listens() {
    assertThat(process.isAlive()).as(this::output).isTrue();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
      // An app says only here why it refused a token.
      System.out.print(output());
    }
  }
}
