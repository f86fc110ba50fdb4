import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Uses a throwaway Keyward on loopback as people do, while its JVMs list the classes that they
 * load. Arguments: the launcher, and the folder for the lists.
 */
final class Rehearsal {
  private static final String EMAIL = "rehearsal@example.org";
  private static final String PASSWORD = "copper meadow 81 whistle harbour";
  private static final long PATIENCE_SECONDS = 300;

  private final String launcher;
  private final Path folder;
  private final int port;
  private int runs;

  private Rehearsal(String launcher, Path folder) throws IOException {
    this.launcher = launcher;
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      this.port = free.getLocalPort();
    }
  }

  public static void main(String[] arguments) throws Exception {
    new Rehearsal(arguments[0], Path.of(arguments[1])).play();
  }

  private void play() throws Exception {
    Process server = launch();
    try {
      awaitReady(server);
      signUpAndIn();
      command("user", "invite", "invited@example.org", "--json");
    } finally {
      server.destroy();
      server.waitFor();
    }
    // Now it opens the database itself.
    command("user", "list");
  }

  private void signUpAndIn() throws Exception {
    Passkey passkey = new Passkey("http://localhost:" + port);
    Browser first = new Browser(port);
    first.open("/Account/Register");
    first.submit(
        "Input.Password",
        "Input.Email",
        EMAIL,
        "Input.Password",
        PASSWORD,
        "Input.ConfirmPassword",
        PASSWORD);
    first.click("/Account/ConfirmEmail");
    first.submit("Confirm");
    first.open("/Account/Login");
    first.submit("Input.Password", "Input.Email", EMAIL, "Input.Password", PASSWORD);
    first.open("/Account/Manage/Passkeys");
    String created = passkey.create(first.fetch("/Account/PasskeyCreationOptions"));
    first.submit("operation=\"Create\"", "Input.CredentialJson", created);

    Browser second = new Browser(port);
    second.open("/Account/Login");
    second.loadAssets();
    String asserted = passkey.get(second.fetch("/Account/PasskeyRequestOptions"));
    second.submit("operation=\"Request\"", "Input.CredentialJson", asserted);
    if (!second.json("/Account/Me").contains(EMAIL)) {
      throw new IllegalStateException("The passkey did not sign in");
    }
    second.json("/health");
  }

  private void command(String... arguments) throws Exception {
    Process command = launch(arguments);
    if (!command.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || command.exitValue() != 0) {
      command.destroy();
      throw new IllegalStateException("A command failed:\n" + Files.readString(log()));
    }
  }

  private Process launch(String... arguments) throws IOException {
    runs++;
    ProcessBuilder process = new ProcessBuilder(launcher).directory(folder.toFile());
    process.command().addAll(List.of(arguments));
    // The caller's own settings must not point this at real data or mail.
    process.environment().keySet().removeIf(name -> name.startsWith("KEYWARD_"));
    process.environment().put("KEYWARD_BIND", "127.0.0.1");
    process.environment().put("KEYWARD_PORT", String.valueOf(port));
    process
        .environment()
        .put(
            "KEYWARD_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Xshare:off -XX:DumpLoadedClassList=" + runs + ".classlist");
    return process.redirectErrorStream(true).redirectOutput(log().toFile()).start();
  }

  private void awaitReady(Process server) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!Files.readString(log()).contains("Keyward is ready")) {
      if (server.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
        throw new IllegalStateException("The server did not start:\n" + Files.readString(log()));
      }
    }
  }

  private Path log() {
    return folder.resolve(runs + ".log");
  }
}
