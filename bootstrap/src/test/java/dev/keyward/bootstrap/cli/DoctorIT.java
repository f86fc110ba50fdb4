package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.mailer.ScriptedSmtpServer;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DoctorIT {
  @Test
  void makesNothingAndChangesNothing() throws IOException {
    try (Server server = Server.prepare(Map.of())) {
      Path data = server.home().resolve("data");
      assertThat(CommandResult.of(server, "doctor").out()).hasLineCount(7).contains("empty");
      assertThat(data).doesNotExist();

      Member.signedIn(server.launch().awaitReady());
      assertThat(statuses(server, 0)).containsEntry("database", "ok").containsEntry("secret", "ok");

      server.process().destroyForcibly().onExit().join();
      byte[] before = Files.readAllBytes(data.resolve("keyward.mv.db"));
      Files.delete(data.resolve("secret"));
      assertThat(statuses(server, 1))
          .containsEntry("database", "ok")
          .containsEntry("secret", "fail");
      assertThat(data.resolve("keyward.mv.db")).hasBinaryContent(before);
      assertThat(data.resolve("secret")).doesNotExist();
    }
  }

  @Test
  void aWrongSettingIsNamedAndTheRestIsSkipped() {
    try (Server server = Server.prepare(Map.of("KEYWARD_AUDIT_DAYS", "many"))) {
      assertThat(statuses(server, 1))
          .containsEntry("settings", "fail")
          .containsEntry("mail", "skip");
    }
  }

  @Test
  void checksAServersClockTheMailLoginAndTheBackupFolder() throws IOException {
    Map<String, String> mysql = Server.newMysqlDatabase();
    String url = mysql.get("KEYWARD_DB_URL");
    try (ScriptedSmtpServer smtp = new ScriptedSmtpServer();
        Server server = Server.prepare(mysql)) {
      smtp.reply("EHLO", "250-hello\r\n250 AUTH PLAIN");
      server
          .set("KEYWARD_SMTP_URL", smtp.url("me:pa55word@"))
          .set("KEYWARD_MAIL_FROM", "login@example.org");
      assertThat(statuses(server, 0).values()).containsOnly("ok", "skip");
      assertThat(CommandResult.of(server, "doctor").out())
          .contains("MySQL 8", "empty", "took the login");
      assertThat(smtp.heard).noneMatch(line -> line.startsWith("RCPT"));

      smtp.reply("AUTH", "535 5.7.8 bad credentials");
      server.set(
          "KEYWARD_DB_URL",
          url + "&sessionVariables=timestamp=" + (Instant.now().getEpochSecond() + 600));
      server.set("KEYWARD_BACKUP_DIR", "/dev/null/backups");
      CommandResult result = CommandResult.of(server, "doctor");

      assertThat(result.exitCode()).isOne();
      assertThat(result.out())
          .containsPattern("fail +clock .*behind the database.*NTP")
          .containsPattern("fail +mail .*KEYWARD_SMTP_URL.*535 5.7.8")
          .containsPattern("fail +backups .*cannot be written")
          .doesNotContain("pa55word");

      server.set("KEYWARD_DB_URL", url.replace("/keyward", "/absent"));
      assertThat(statuses(server, 1))
          .containsEntry("database", "fail")
          .containsEntry("clock", "skip");
    }
  }

  private static Map<String, String> statuses(Server server, int exitCode) {
    CommandResult result = CommandResult.of(server, "doctor", "--json");
    JsonNode report = JsonMapper.shared().readTree(result.out());
    assertThat(result.exitCode()).as(result.out()).isEqualTo(exitCode);
    assertThat(report.get("ok").asBoolean()).isEqualTo(exitCode == 0);
    return report
        .get("checks")
        .valueStream()
        .collect(
            Collectors.toMap(
                check -> check.get("check").asString(), check -> check.get("status").asString()));
  }
}
