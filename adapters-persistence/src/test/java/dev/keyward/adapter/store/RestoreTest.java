package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.ServerSecret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreTest {
  @TempDir static Path scratch;
  private static Path backup;
  private static String text;

  @BeforeAll
  static void export() throws Exception {
    backup = scratch.resolve("backup");
    try (ArchivedStore source = ArchivedStore.on("H2", scratch)) {
      source.execute(ArchivedStore.newAccount(1));
      source.execute(ArchivedStore.newAccount(2));
      source.execute("INSERT INTO signing_keys VALUES (1, X'01', X'02', 0)");
      assertThat(source.export(backup).ifAccepted()).isPresent();
    }
    text = Files.readString(backup);
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL"})
  void refusesADatabaseWithAnyRow(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      store.execute("INSERT INTO guarded_hosts VALUES (X'61', FALSE, '')");
      List<List<Object>> before = store.rows();

      assertThat(reason(store.restore(backup))).isEqualTo(BackupRefusal.NOT_EMPTY);
      assertThat(store.rows()).hasSize(1).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL"})
  void theMarkOfTheSecretIsReplacedButOnlyByAWholeBackup(String engine, @TempDir Path folder)
      throws Exception {
    Path marked = folder.resolve("marked");
    try (ArchivedStore source = ArchivedStore.on("H2", folder);
        ArchivedStore target = ArchivedStore.on(engine, folder)) {
      source.bean(InstallationStore.class).claim(new ServerSecret(ArchivedStore.SECRET).mark());
      source.export(marked);
      target.execute("INSERT INTO installation VALUES (1, X'02')");
      List<List<Object>> before = target.rows();
      assertThat(reason(target.restore(file(Files.readString(marked) + "[1]\n"))))
          .isEqualTo(BackupRefusal.DAMAGED);
      assertThat(target.rows()).isEqualTo(before);
      assertThat(target.restore(marked).ifAccepted()).isPresent();
      assertThat(target.rows()).hasSize(1).isEqualTo(source.rows());
    }
  }

  @Test
  void refusesAnotherSecret(@TempDir Path folder) throws Exception {
    try (ArchivedStore store =
        new ArchivedStore(Database.embedded(folder), "not " + ArchivedStore.SECRET)) {
      assertThat(reason(store.restore(backup))).isEqualTo(BackupRefusal.WRONG_SECRET);
      assertThat(store.rows()).isEmpty();
    }
  }

  @Test
  void refusesAFileThatIsCutOffAnywhere() throws Exception {
    try (ArchivedStore store = ArchivedStore.on("H2", scratch)) {
      for (int length = text.indexOf(','); length < text.strip().length(); length++) {
        assertThat(reason(store.restore(file(text.substring(0, length)))))
            .as("cut at %d", length)
            .isEqualTo(BackupRefusal.DAMAGED);
      }
      assertThat(store.rows()).isEmpty();
    }
  }

  @Test
  void namesWhatIsWrongWithAFile() throws Exception {
    Map<String, BackupRefusal> files =
        Map.of(
            text.replaceFirst("owner@", "stranger@"),
            BackupRefusal.DAMAGED,
            text.replaceFirst("(?m)^\\[.*\n", ""),
            BackupRefusal.DAMAGED,
            text.replace("1970", "1971"),
            BackupRefusal.DAMAGED,
            text + "[1]\n",
            BackupRefusal.DAMAGED,
            text.replace("\"version\":1", "\"version\":2"),
            BackupRefusal.TOO_NEW,
            text.replace("\"schema\":", "\"schema\":99"),
            BackupRefusal.TOO_NEW,
            "",
            BackupRefusal.NOT_A_BACKUP,
            "Id,Email\n",
            BackupRefusal.NOT_A_BACKUP);
    try (ArchivedStore store = ArchivedStore.on("H2", scratch)) {
      for (var entry : files.entrySet()) {
        assertThat(reason(store.restore(file(entry.getKey()))))
            .as(entry.getKey())
            .isEqualTo(entry.getValue());
      }
      assertThat(reason(store.restore(scratch.resolve("missing"))))
          .isEqualTo(BackupRefusal.CANNOT_READ);
      assertThat(store.rows()).isEmpty();
    }
  }

  @Test
  void takesAFileThatPassedThroughWindows() throws Exception {
    try (ArchivedStore store = ArchivedStore.on("H2", scratch)) {
      store.restore(file("\uFEFF" + text.replace("\n", "\r\n") + "\r\n"));

      assertThat(store.rows()).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL"})
  void aFaultInTheLastTableUndoesTheOthers(String engine) throws Exception {
    try (ArchivedStore store = ArchivedStore.on(engine, scratch)) {
      store.execute("ALTER TABLE signing_keys DROP COLUMN created_at");

      assertThatThrownBy(() -> store.restore(backup)).hasMessageContaining("database failed");
      assertThat(store.rows()).isEmpty();
    }
  }

  static Reason reason(Outcome<?> outcome) {
    return outcome.either(
        accepted -> {
          throw new AssertionError("Accepted: " + accepted);
        },
        Refusal::reason);
  }

  private static Path file(String content) throws IOException {
    return Files.writeString(scratch.resolve("changed"), content);
  }
}
