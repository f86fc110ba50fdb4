package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduledBackupIT {
  private static final Pattern WRITTEN = Pattern.compile("A backup was written to (\\S+)");
  private static final DateTimeFormatter IN_NAME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX");
  private static final int PERIOD_SECONDS = 4;

  @Test
  void ofTwoNodesOneWritesEachAndTheLatestAreKept(@TempDir Path scratch) throws IOException {
    Path folder = scratch.resolve("backups");
    Map<String, String> settings = new HashMap<>(Server.newMysqlDatabase());
    settings.putAll(
        Map.of(
            "KEYWARD_SECRET",
            "s".repeat(32),
            "KEYWARD_BACKUP_DIR",
            folder.toString(),
            "KEYWARD_BACKUP_KEEP",
            "2",
            "KEYWARD_BACKUP_EVERY",
            PERIOD_SECONDS + "s"));
    try (Server first = Server.start(settings);
        Server second = Server.start(settings);
        Server restored = Server.prepare(Map.of("KEYWARD_SECRET", "s".repeat(32)))) {
      Member member = Member.signedIn(first);
      int before = written(first, second).size();
      Eventually.holds("more are written", () -> written(first, second).size() >= before + 4);
      assertThat(CommandResult.of(first, "doctor").out()).containsPattern("ok +backups");
      first.stop();
      second.stop();

      List<String> files = written(first, second);
      assertThat(files).map(ScheduledBackupIT::periodOf).doesNotHaveDuplicates();
      assertThat(folder.toFile().listFiles())
          .extracting(File::toString)
          .containsExactlyInAnyOrderElementsOf(files.subList(files.size() - 2, files.size()));
      CommandResult.json(restored, "restore", files.get(files.size() - 1));
      assertThat(member.browser.at(restored.launch().awaitReady()).isSignedIn()).isTrue();
    }
  }

  private static List<String> written(Server first, Server second) {
    return WRITTEN
        .matcher(first.log() + second.log())
        .results()
        .map(found -> found.group(1))
        .sorted()
        .toList();
  }

  private static long periodOf(String file) {
    String moment = file.replaceAll(".*-(\\w+)\\.backup", "$1");
    return OffsetDateTime.parse(moment, IN_NAME).toEpochSecond() / PERIOD_SECONDS;
  }
}
