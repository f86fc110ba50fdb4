package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CommandLineIT {
  private final Server server = Server.prepare(Map.of());

  @AfterEach
  void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({"--help, host", "user --help, recovery-link", "host add --help, --group"})
  void everyLevelHasHelpThatTouchesNoData(String arguments, String mention) {
    CommandResult help = run(arguments);

    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("Usage: keyward", mention, "--json");
    assertThat(server.home().resolve("data")).doesNotExist();
  }

  @Test
  void wrongUsageIsOneLine() {
    assertFails(run("user"), 2, "keyward user --help");
    assertFails(run("host add"), 2, "HOST");
    assertFails(run("frobnicate"), 2, "frobnicate");
  }

  @Test
  void worksWithNoServerAndTellsOfADatabaseFaultInOneLine() throws SQLException {
    assertThat(run("host add app.example.org --group staff").out())
        .contains("host: app.example.org");
    assertThat(run("host list --json").out().strip())
        .startsWith("[{\"host\":\"app.example.org\",\"allows_http\":false,\"groups\":[\"staff\"],");
    assertThat(
            run("host add app.example.org --require passkey --path-group /a=ops --public-path /b --no-names --json")
                .out())
        .contains("\"require\":\"passkey\"", "[\"/a=ops\"]", "[\"/b\"]", "\"names\":false");
    assertThat(run("host add app.example.org --require none --no-path-groups --names --json").out())
        .contains("\"require\":\"none\"", "\"path_groups\":[]", "\"names\":true");
    assertThat(run("host remove app.example.org").out()).contains("removed: app.example.org");

    try (Connection database =
            DriverManager.getConnection(
                "jdbc:h2:"
                    + server.home().resolve("data/keyward")
                    + ";MODE=MySQL;DATABASE_TO_LOWER=TRUE",
                "sa",
                "");
        Statement statement = database.createStatement()) {
      statement.execute("DROP TABLE guarded_hosts");
    }
    assertFails(run("host list"), 1, "The database failed");
  }

  @Test
  void looksAfterAUserWhileTheServerRuns() {
    Member member = Member.signedIn(server.launch().awaitReady());

    assertThat(json("user show " + member.email).get("sessions")).hasSize(1);
    json("user disable " + member.email);
    assertThat(member.browser.isSignedIn()).isFalse();
    assertThat(run("user list").out()).containsPattern(member.email + " +disabled");
    json("user enable " + member.email);
    String link = json("user recovery-link " + member.email).get("link").asString();
    assertThat(member.browser.get(link).page().select("[name=Input.Password]")).hasSize(1);
    json("user delete " + member.email);

    CommandResult gone = run("user show " + member.email + " --json");
    assertFails(gone, 1, "no such user");
    assertThat(gone.out()).contains("\"error\":\"no-such-user\"");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theDatabaseIsSharedOnLoopbackWithItsOwnerOnly() throws IOException {
    server.launch().awaitReady();
    Path access = server.home().resolve("data/keyward.access");
    int port = Integer.parseInt(Files.readString(access).split("/", 2)[0]);

    assertThat(addressesListeningOn(port)).singleElement().asString().endsWith("0100007F");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(access)))
        .isEqualTo("rw-------");
    assertThatThrownBy(
            () ->
                DriverManager.getConnection(
                        "jdbc:h2:tcp://127.0.0.1:"
                            + port
                            + "/"
                            + server.home().resolve("data/keyward"),
                        "sa",
                        "")
                    .close())
        .hasMessageContaining("Wrong user name or password");

    server.stop();
    assertThat(access).doesNotExist();
  }

  /** As the kernel writes them: in hex, with 127.0.0.1 as 0100007F. */
  private static List<String> addressesListeningOn(int port) throws IOException {
    Pattern listening = Pattern.compile(": (\\w+):%04X \\w+:0000 0A ".formatted(port));
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      if (Files.exists(table)) {
        listening
            .matcher(Files.readString(table))
            .results()
            .forEach(found -> addresses.add(found.group(1)));
      }
    }
    return addresses;
  }

  private static void assertFails(CommandResult result, int exitCode, String cause) {
    assertThat(result.err().lines()).singleElement().asString().contains(cause);
    assertThat(result.exitCode()).isEqualTo(exitCode);
  }

  private CommandResult run(String arguments) {
    return CommandResult.of(server, arguments.split(" ", -1));
  }

  private JsonNode json(String arguments) {
    return CommandResult.json(server, arguments.split(" ", -1));
  }
}
