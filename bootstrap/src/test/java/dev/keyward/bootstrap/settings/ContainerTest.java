package dev.keyward.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.bootstrap.settings.Container.KeptFolder;
import dev.keyward.bootstrap.settings.Mounts.Fleeting;
import dev.keyward.bootstrap.swap.Swaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContainerTest {
  private static final String TABLE =
      """
      21 20 0:51 / /proc rw,nosuid - proc proc rw
      22 20 8:1 /var/lib/docker/volumes/keyward_data/_data /named rw master:1 - ext4 /dev/sda1 rw
      20 10 0:50 / / ro,relatime - overlay overlay rw,lowerdir=/l,upperdir=/u,workdir=/w
      23 22 0:52 / /named/scratch rw - tmpfs tmpfs rw
      24 20 8:1 /var/lib/docker/volumes/%s/_data /unnamed rw shared:2 master:1 - ext4 /dev/sda1 rw
      25 20 8:1 /srv/keyward /from\\040host rw - xfs /dev/sdb1 rw
      26 20 8:1 /var/lib/kubelet/pods/1/volumes/kubernetes.io~empty-dir/d /pod rw - ext4 /dev/sda1 rw
      27 20 8:2 / /covered rw - ext4 /dev/sda2 rw
      28 27 0:53 / /covered rw - ramfs none rw
      """
          .formatted("0123456789abcdef".repeat(4));

  private static final String MYSQL = "jdbc:mysql://db.example.org/keyward";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "/named,",
    "/named/not/yet/made,",
    "/from host/keyward,",
    "/named-too, CONTAINER",
    "/elsewhere, CONTAINER",
    "/named/scratch/keyward, MEMORY",
    "/covered, MEMORY",
    "/unnamed/keyward, UNNAMED",
    "/pod, POD"
  })
  void knowsWhichFoldersLast(String path, @Nullable Fleeting expected) throws IOException {
    assertThat(new Mounts(TABLE).fleeting(Path.of(path))).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void followsALinkOutOfTheVolume() throws IOException {
    Path volume = Files.createDirectory(folder.toRealPath().resolve("volume"));
    Path link = Files.createSymbolicLink(volume.resolve("link"), folder);
    Mounts mounts = new Mounts(TABLE + "30 20 8:1 /srv " + volume + " rw - ext4 /dev/sda1 rw");

    assertThat(mounts.fleeting(volume.resolve("new"))).isEmpty();
    assertThat(mounts.fleeting(link.resolve("new"))).contains(Fleeting.CONTAINER);
  }

  @Test
  void isSilentOnlyAboutAFolderThatItKnowsToLast() throws IOException {
    Path table = folder.resolve("mountinfo");
    Container container = new Container(table);
    Optional<KeptFolder> data = Optional.of(new KeptFolder("DIR", Path.of("/named"), "all"));

    assertThat(container.warnings(data, Optional.empty()))
        .singleElement()
        .asString()
        .startsWith("Cannot tell whether DIR (/named) is on a volume");
    Files.writeString(table, TABLE);
    assertThat(container.warnings(data, Optional.empty())).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesWhatWouldBeLost() {
    assertThat(losses())
        .containsExactly(
            "KEYWARD_DATA_DIR (/dev/shm/keyward) is in memory, so you will lose the database with"
                + " this container. Mount a lasting, named volume at that folder or above it.");
    assertThat(losses("KEYWARD_DB_URL", MYSQL))
        .singleElement()
        .asString()
        .contains("KEYWARD_DATA_DIR", "the generated secret");
    assertThat(
            losses(
                "KEYWARD_DB_URL",
                MYSQL,
                "KEYWARD_SECRET",
                "s".repeat(32),
                "KEYWARD_BACKUP_DIR",
                "/dev/shm/backups"))
        .singleElement()
        .asString()
        .contains("KEYWARD_BACKUP_DIR", "the backups");
  }

  @Test
  void hasNoWarningWhereTheFolderHoldsNothingOrOutsideAContainer() {
    assertThat(losses("KEYWARD_DB_URL", MYSQL, "KEYWARD_SECRET", "s".repeat(32))).isEmpty();
    assertThat(losses("KEYWARD_CONTAINER", "")).isEmpty();
    assertThat(losses("KEYWARD_CONTAINER", "off")).isEmpty();
  }

  @Test
  void doesNotFallIntoTrialMode() {
    assertThatThrownBy(() -> losses("KEYWARD_URL", ""))
        .isInstanceOf(SettingException.class)
        .hasMessageStartingWith("KEYWARD_URL: must be set in a container");
  }

  private static List<String> losses(String... namesAndValues) {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "KEYWARD_CONTAINER", "on",
                "KEYWARD_URL", "https://login.example.org",
                "KEYWARD_DATA_DIR", "/dev/shm/keyward"));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      environment.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return Settings.from(environment, Swaps.NONE, /* mayWrite= */ false).warnings().stream()
        .filter(warning -> warning.contains("volume"))
        .toList();
  }
}
