package dev.keyward.adapter.store.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.backup.BackupShelfContract;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderTest implements BackupShelfContract {
  private static final Instant NOW = Instant.parse("2030-01-10T00:00:00Z");

  @TempDir Path folder;

  @Override
  public BackupFolder shelf() {
    return new BackupFolder(folder, "login.example.org");
  }

  @Override
  public void writeBackup(String location) throws IOException {
    Files.createFile(Path.of(location));
  }

  @Override
  public boolean holdsBackup(String location) {
    return Files.exists(Path.of(location));
  }

  @Test
  void leavesTheFilesOfOtherSitesAndOfTheOperator() throws IOException {
    Path foreign = write(new BackupFolder(folder, "example.org"), -9);
    Path byHand = Files.createFile(folder.resolve("keyward.backup"));
    write(shelf(), -1);
    Path latest = write(shelf(), 0);

    shelf().keepLatest(1, NOW);

    assertThat(folder.toFile().listFiles())
        .extracting(File::toPath)
        .containsExactlyInAnyOrder(foreign, byHand, latest);
    assertThat(latest).hasFileName("keyward-login.example.org-20300110T000000Z.backup");
  }

  @Test
  void removesTheDraftOfAKilledProcessButNotOneThatGrows() throws IOException {
    Path abandoned = Files.createFile(folder.resolve(".keyward-backup1.tmp"));
    Path growing = Files.createFile(folder.resolve(".keyward-backup2.tmp"));
    Files.setLastModifiedTime(growing, FileTime.from(NOW));
    Files.setLastModifiedTime(abandoned, FileTime.from(NOW.minus(Duration.ofHours(2))));

    new BackupFolder(folder, "example.org").placeFor(NOW);

    assertThat(abandoned).doesNotExist();
    assertThat(growing).exists();
  }

  @Test
  void namesWhatIsInTheWay() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertThat(
            new BackupFolder(file, "example.org").placeFor(NOW).ifRefused().orElseThrow().detail())
        .isEqualTo(file + ": a file is in the way");
  }

  private static Path write(BackupFolder shelf, int day) throws IOException {
    return Files.createFile(
        Path.of(shelf.placeFor(NOW.plus(Duration.ofDays(day))).ifAccepted().orElseThrow()));
  }
}
