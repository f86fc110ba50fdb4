package dev.keyward.bootstrap.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.verifier.Issuer;
import dev.keyward.adapter.verifier.SoftwareAuthenticator;
import dev.keyward.bootstrap.browser.Person;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.TeamFiles;
import dev.keyward.bootstrap.testing.Visitor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.example.team.TeamBeans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar with a team's beans. The example in the docs swaps the whole store. */
class SwapIT {
  private static final String TEAM = TeamBeans.class.getName();

  @TempDir Path folder;

  @Test
  void aSwappedMailerNeedsNoSmtpSettings() throws Exception {
    try (Server server = with("mailer").set("KEYWARD_SIGNUP", "open").launch().awaitReady()) {
      Visitor visitor = new Visitor(server);
      visitor.get("/Account/Register");
      Reply registered =
          visitor.post(
              "/Account/Register",
              "Input.Email",
              "owner@example.org",
              "Input.Password",
              Person.PASSWORD,
              "Input.ConfirmPassword",
              Person.PASSWORD);

      server.awaitLog("the team mails CONFIRM_SIGN_UP to owner@example.org");
      server.awaitLog("Keyward is ready");
      assertThat(visitor.get(registered.location()).body()).doesNotContain("ConfirmEmail?code");
      assertThat(server.log())
          .contains("Mailer is swapped for " + TEAM)
          .doesNotContain("Trial mode", "WARN");
      assertThat(CommandResult.of(server, "mail", "test", "owner@example.org").err())
          .contains("the team mails TEST");
      assertThat(CommandResult.of(server, "doctor").out()).contains("The mailer is swapped");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sessions, 'Swapping SessionStore alone.* Also swap AccountStore, .*Transactions\\.'",
    "unmarked, several beans of PasswordStrength.*@Primary",
    "circular, TeamBeans takes the AuditStore that it makes.*BeanCreatedEventListener"
  })
  void aBrokenCombinationIsRefusedBeforeAnythingIsWritten(String bean, String advice)
      throws Exception {
    try (Server server = with(bean)) {
      for (String[] arguments : new String[][] {{}, {"user", "list"}}) {
        CommandResult start = CommandResult.of(server, arguments);

        assertThat(start.exitCode()).isEqualTo(2);
        assertThat(start.err()).containsPattern(advice);
      }
      assertThat(server.home().resolve("data")).doesNotExist();
    }
  }

  @Test
  void exportNamesWhatItLeavesOutAndAWrapperIsNoSwap() throws Exception {
    try (Server server = with("hosts", "named")) {
      CommandResult export = CommandResult.of(server, "export", "backup");

      assertThat(export.exitCode()).as(export.err()).isZero();
      assertThat(export.err())
          .contains("Backups leave out the records in HostStore.", "the team saw EXPORTED");
      assertThat(CommandResult.json(server, "export", "second").get("audit_events").asInt())
          .isOne();
    }
  }

  @Test
  void aWrapperThatThrowsSignInsOffTheSharedCommitIsNamedOnce() throws Exception {
    try (Server server = with("audit").launch().awaitReady()) {
      Member member = Member.signedIn(server);
      SoftwareAuthenticator key = member.addPasskey();

      member.elsewhereWith(key);
      member.elsewhereWith(key);

      assertThat(server.log())
          .containsOnlyOnce("sign-ins are slower")
          .contains("TeamBeans$Tee.add");
    }
  }

  @Test
  void aTeamMayStackMailersOfItsOwn() throws Exception {
    try (Server server = with("stacked")) {
      assertThat(CommandResult.of(server, "mail", "test", "owner@example.org").err())
          .contains("the team mails TEST");
    }
  }

  @Test
  void aBeanThatIsNotPrimaryIsNamed() throws Exception {
    try (Server server = with("forgotten")) {
      assertThat(CommandResult.of(server, "doctor").out())
          .contains("TeamBeans$Forgotten is not used. Mark it as @Primary");
    }
  }

  @Test
  void aSwapThatShowsOnlyAtTheStartIsRefusedThen() throws Exception {
    try (Server server = with("late")) {
      assertThat(CommandResult.of(server, "user", "list").err()).contains("Swapping SessionStore");
    }
  }

  @Test
  void aVerifierThatWouldAdmitSyncedPasskeysStopsTheStart() throws Exception {
    Path root = Files.writeString(folder.resolve("root.pem"), Issuer.root("Maker").pem());
    try (Server server =
        with("verifier")
            .set("KEYWARD_ATTESTATION_ROOTS", root.toString())
            .set("KEYWARD_DEVICE_BOUND_ONLY", "on")
            .launch()) {
      server.awaitLog("allows synced passkeys");

      assertThat(server.process().onExit().join().exitValue()).isEqualTo(2);
    }
  }

  @Test
  void beansAreFoundInsideOneMergedJarToo() throws Exception {
    Path merged =
        Files.copy(Path.of(System.getProperty("keyward.jar")), folder.resolve("merged.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(merged)) {
      TeamFiles.copyTo(jar.getPath("/"));
    }
    try (Server server = Server.prepare(switchingOn("sessions")).useJar(merged)) {
      assertThat(CommandResult.of(server, "user", "list").err()).contains("Swapping SessionStore");
      assertThat(server.home().resolve("data")).doesNotExist();
    }
  }

  @Test
  void aTeamsPropertiesAreReadFromKeywardsFolderOnTheClassPath() throws Exception {
    Path file =
        Files.createDirectory(folder.resolve("keyward")).resolve("application-own.properties");
    Files.writeString(file, "team.sessions=on");
    try (Server server = with().set("JDK_JAVA_OPTIONS", "-Dmicronaut.environments=own")) {
      assertThat(CommandResult.of(server, "user", "list").err()).contains("Swapping SessionStore");
    }
  }

  private Server with(String... beans) throws Exception {
    TeamFiles.copyTo(folder);
    return Server.prepare(switchingOn(beans)).besides(folder);
  }

  private static Map<String, String> switchingOn(String... beans) {
    return Map.of(
        "JDK_JAVA_OPTIONS",
        Stream.of(beans).map(bean -> "-Dteam." + bean + "=on").collect(Collectors.joining(" ")));
  }
}
