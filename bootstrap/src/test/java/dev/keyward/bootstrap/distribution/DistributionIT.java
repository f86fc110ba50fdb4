package dev.keyward.bootstrap.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Shell;
import dev.keyward.bootstrap.testing.TeamFiles;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The packed archive, unpacked read-only into a folder with a space and run through a link: not as
 * root, with no Java in reach, and with no temporary folder.
 */
@EnabledOnOs(OS.LINUX)
class DistributionIT {
  private static final String BUILD_AND_UNPACK =
      """
      cd "$1"
      mkdir built 'un packed' path
      ln -s "$3" built/keyward.jar
      tar -x -C 'un packed' --strip-components=1 -f "$("$2/scripts/dist" built/keyward.jar)"
      rm -r built
      chmod -R a-w 'un packed'
      ln -s '../un packed/bin/keyward' "$(command -v readlink)" "$(command -v dirname)" path
      chmod 755 . 'un packed' path
      chmod 777 "$4"
      """;

  @TempDir private static Path folder;
  private static Server site;
  private static Process server;

  @BeforeAll
  static void buildAndServe() throws Exception {
    site = Server.prepare(Map.of());
    Shell.succeed(
        BUILD_AND_UNPACK,
        folder,
        System.getProperty("keyward.checkout"),
        System.getProperty("keyward.jar"),
        site.home());
    Path adapters = folder.resolve("own adapters");
    TeamFiles.copyTo(adapters);
    Shell.succeed("chmod -R a+rX \"$1\"", adapters);
    server =
        keyward(
                Map.of("KEYWARD_CLASSPATH", adapters.toString()),
                "-Xlog:class+load:file=loaded -Xlog:gc:file=collections")
            .redirectErrorStream(true)
            .redirectOutput(site.home().resolve("server.log").toFile())
            .start();
    Eventually.holds("it starts", () -> !server.isAlive() || site.log().contains("is ready"));
    assertThat(site.log()).contains("Keyward is ready");
  }

  @AfterAll
  static void stop() throws Exception {
    if (server != null) {
      server.destroy();
      server.waitFor();
    }
    site.close();
    Shell.succeed("chmod -R u+w \"$1\"", folder);
  }

  @Test
  void aPasskeySignsInOnClassesFromTheArchive() throws IOException {
    Member member = Member.signedIn(site);

    Visitor elsewhere = member.elsewhereWith(member.addPasskey()).browser;

    assertThat(elsewhere.isSignedIn()).isTrue();
    assertThat(Files.readString(site.home().resolve("loaded")))
        .contains(".PasskeySignIn source: shared objects file");
    assertThat(site.log()).doesNotContain("is not a setting", "WARNING", "[warning]", "ERROR");
    if (System.getProperty("os.arch").equals("amd64")) {
      assertThat(site.log()).doesNotContain("Native cryptography is not available");
    }
  }

  @Test
  void theHeapIsCollectedAtRest() {
    Eventually.holds("it is collected", () -> collections().contains("Pause Full (System.gc())"));

    assertThat(site.log()).doesNotContain("The collection at rest failed");
  }

  @Test
  void theLauncherBecomesTheJvm() {
    assertThat(server.info().command().orElseThrow()).endsWith("un packed/runtime/bin/java");
  }

  @Test
  void pagesHaveQrCodesAndLocalDates() {
    Visitor browser = Member.signedIn(site).browser;

    assertThat(browser.post("/Account/Manage/AuthenticatorApp/Setup").page().select("svg.qr path"))
        .isNotEmpty();
    browser.headers.put("Accept-Language", "de");
    assertThat(browser.get("/Account/Manage/Sessions").page().expectFirst("time").text())
        .containsPattern("^\\d\\d\\.\\d\\d\\.\\d{4}");
  }

  @Test
  void mailGoesOutOverTlsToAnEllipticCurveCertificate() throws Exception {
    try (TlsMailServer smtp = new TlsMailServer(site.home())) {
      Shell.succeed("chmod a+r \"$1\"", smtp.certificate);
      Map<String, String> settings =
          Map.of(
              "KEYWARD_SMTP_URL", smtp.url(),
              "KEYWARD_SMTP_CA_FILE", smtp.certificate.toString(),
              "KEYWARD_MAIL_FROM", "login@example.org");

      json(run(keyward(settings, "", "mail", "test", "owner@example.org", "--json")));

      assertThat(smtp.received.join()).contains("RCPT TO:<owner@example.org>", "Subject: ");
    }
  }

  @Test
  void anImportReadsSqliteAndARareCodePage() throws Exception {
    String columns =
        "Id,UserName,Email,EmailConfirmed,PasswordHash,TwoFactorEnabled,LockoutEnd,LockoutEnabled";
    try (Connection sqlite =
            DriverManager.getConnection("jdbc:sqlite:" + site.home().resolve("app.db"));
        Statement statement = sqlite.createStatement()) {
      statement.execute("CREATE TABLE AspNetUsers (" + columns + ")");
      statement.execute(
          "INSERT INTO AspNetUsers VALUES ('0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10', 'a', 'sqlite@example.org', 1, NULL, 0, NULL, 1)");
    }
    Files.writeString(
        site.home().resolve("users.csv"),
        columns + "\n1b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10,b,csv@example.org,1,,0,,1\n",
        Charset.forName("x-MacRoman"));
    Shell.succeed("chmod a+r \"$1/app.db\" \"$1/users.csv\"", site.home());

    json(run(keyward(Map.of(), "", "import", "aspnet", "--sqlite", "app.db", "--json")));
    json(
        run(
            keyward(
                Map.of(),
                "",
                "import",
                "aspnet",
                "--users",
                "users.csv",
                "--encoding",
                "x-MacRoman",
                "--json")));

    // These options make the JVM speak, which must not spoil the JSON.
    CommandResult listed =
        run(
            keyward(
                Map.of(),
                "-XX:+UseParallelGC -XX:+PrintCommandLineFlags -Xmx64m -Xmn128m",
                "user",
                "list",
                "--json"));
    assertThat(json(listed).toString()).contains("sqlite@example.org", "csv@example.org");
    assertThat(listed.err()).contains("-XX:+UseParallelGC", "[warning]");
  }

  @Test
  void aTeamsAdaptersAreFoundOnTheirClassPath() throws Exception {
    Map<String, String> settings =
        Map.of("KEYWARD_CLASSPATH", folder.resolve("own adapters").toString());

    CommandResult refused = run(keyward(settings, "-Dteam.sessions=on", "user", "list"));

    assertThat(refused.err()).contains("Swapping SessionStore");
    assertThat(refused.exitCode()).isEqualTo(2);
  }

  private static ProcessBuilder keyward(
      Map<String, String> settings, String javaOptions, String... arguments) {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=54321", "--regid=54321", "--clear-groups"));
    }
    command.add(folder.resolve("path/keyward").toString());
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).directory(site.home().toFile());
    Map<String, String> environment = process.environment();
    environment.clear();
    environment.put("PATH", folder.resolve("path").toString());
    environment.put("KEYWARD_PORT", String.valueOf(site.port()));
    environment.put("KEYWARD_JAVA_OPTS", "-Djava.io.tmpdir=/proc " + javaOptions);
    environment.putAll(settings);
    return process;
  }

  private static CommandResult run(ProcessBuilder command) throws Exception {
    Path err = Files.createTempFile(site.home(), "command", ".err");
    Process process = command.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new CommandResult(process.waitFor(), out, Files.readString(err));
  }

  private static JsonNode json(CommandResult result) {
    assertThat(result.exitCode()).as(result.err()).isZero();
    return JsonMapper.shared().readTree(result.out());
  }

  private static String collections() {
    try {
      return Files.readString(site.home().resolve("collections"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
