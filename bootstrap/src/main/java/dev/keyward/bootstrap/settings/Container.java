package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.store.engine.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What differs in a container. The image says that it is one: the traces that engines leave are
 * also found in virtual machines and in containers that are kept for years.
 */
final class Container {
  private static final String NAME = "KEYWARD_CONTAINER";

  private final Path mountTable;

  Container(Path mountTable) {
    this.mountTable = mountTable;
  }

  /** Empty outside a container. */
  static Optional<Container> from(Variables variables) {
    if (!variables.isOn(NAME).orElse(false)) {
      return Optional.empty();
    }
    // The default would be trial mode, open to whoever reaches the published port.
    if (variables.text("KEYWARD_URL").isEmpty()) {
      throw new SettingException(
          "KEYWARD_URL",
          "must be set in a container. Give the public address, such as https://login.example.org."
              + " To try Keyward, give http://localhost:8080 and publish the port on 127.0.0.1 only.");
    }
    return Optional.of(new Container(Path.of("/proc/self/mountinfo")));
  }

  /** One for each folder that holds something and will not outlast the container. */
  List<String> warnings(Optional<KeptFolder> data, Optional<BackupSettings> backups) {
    Optional<KeptFolder> backupFolder =
        backups.map(
            set -> new KeptFolder("KEYWARD_BACKUP_DIR", set.folder().path(), "the backups"));
    return Stream.concat(data.stream(), backupFolder.stream())
        .flatMap(folder -> warning(folder).stream())
        .toList();
  }

  private Optional<String> warning(KeptFolder folder) {
    String subject = folder.setting() + " (" + folder.path() + ")";
    try {
      return Mounts.read(mountTable)
          .fleeting(folder.path())
          .map(
              place ->
                  "%s %s, so you will lose %s with this container. Mount a lasting, named volume at that folder or above it."
                      .formatted(subject, place.description, folder.content()));
    } catch (IOException e) {
      return Optional.of(
          "Cannot tell whether %s is on a volume (%s). Make sure that it is."
              .formatted(subject, Disk.reason(e)));
    }
  }

  /**
   * @param content in words that fit after "lose"
   */
  record KeptFolder(String setting, Path path, String content) {}
}
