package dev.keyward.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.mailer.ScriptedSmtpServer;
import dev.keyward.bootstrap.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Under LC_ALL=C. The text goes through a script, so that this JVM's own locale plays no part. */
@EnabledOnOs(OS.LINUX)
class PlainLocaleIT {
  @AutoClose private final Server server = Server.prepare(Map.of("LC_ALL", "C"));

  @Test
  void settingsAndArgumentsAreReadAsUtf8() throws IOException {
    try (ScriptedSmtpServer smtp = new ScriptedSmtpServer()) {
      server.set("KEYWARD_SMTP_URL", smtp.url(""));

      String printed =
          shell(
              "KEYWARD_MAIL_FROM='Bücherei <login@example.org>' \"$@\" mail test me@bücher.example");

      assertThat(printed).contains("to: me@bücher.example");
      assertThat(smtp.heard)
          .contains(
              "From: =?UTF-8?Q?B=C3=BCcherei?= <login@example.org>",
              "RCPT TO:<me@xn--bcher-kva.example>");
    }
  }

  @Test
  void whatCannotBeReadIsRefusedWithTheCure() throws IOException {
    assertThat(shell("\"$@\" export bücher.backup")).contains("bücher.backup", "LC_ALL=C.UTF-8");
    assertThat(shell("KEYWARD_DATA_DIR=bücher \"$@\" host list"))
        .startsWith("KEYWARD_DATA_DIR")
        .contains("LC_ALL=C.UTF-8");
    assertThat(shell("\"$@\" user invite \"$(printf 'b\\374cher@example.org')\""))
        .contains("Argument 3 has unreadable characters");
  }

  @Test
  void dataUnderTheGarbledReadingOfASecretStillOpensAndCanBeMoved() throws IOException {
    String rest = "-of-more-than-thirty-two-characters \"$@\" ";
    shell(
        "LC_ALL=C.UTF-8 KEYWARD_SECRET=schl\uFFFD\uFFFDssel" + rest + "host add wiki.example.org");

    assertThat(shell("KEYWARD_SECRET=schlüssel" + rest + "host list")).contains("wiki.example.org");
    assertThat(shell("KEYWARD_SECRET=schlüssel" + rest + "secret rotate"))
        .contains("secret: changed");
    assertThat(shell("LC_ALL=C.UTF-8 KEYWARD_SECRET=schlüssel" + rest + "host list"))
        .contains("wiki.example.org");
  }

  /** Runs the line with "$@" for the jar, and returns all that it printed. */
  private String shell(String line) throws IOException {
    Path script = Files.writeString(server.home().resolve("line.sh"), line + "\n");
    ProcessBuilder builder = server.jar().redirectErrorStream(true);
    builder.command().addAll(0, List.of("sh", script.toString()));
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }
}
