package dev.keyward.bootstrap.doctor;

import dev.keyward.adapter.store.Database;
import dev.keyward.adapter.store.backup.BackupFolder;
import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.bootstrap.settings.BackupSettings;
import dev.keyward.bootstrap.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders that this node writes to. */
final class DiskChecks {
  private static final long MEGABYTE = 1024 * 1024;
  private static final long LITTLE_ROOM = 100 * MEGABYTE;

  private DiskChecks() {}

  static Finding room(Settings settings) {
    List<Finding> disks =
        Stream.of(
                settings
                    .database()
                    .flatMap(Database::folder)
                    .map(folder -> room("KEYWARD_DATA_DIR", folder)),
                settings.backups().map(set -> room("KEYWARD_BACKUP_DIR", set.folder().path())))
            .flatMap(Optional::stream)
            .toList();
    return disks.stream()
        .map(Finding::status)
        .max(Comparator.naturalOrder())
        .map(
            worst ->
                new Finding(
                    "disk",
                    worst,
                    disks.stream().map(Finding::message).collect(Collectors.joining(" "))))
        .orElse(Finding.skipped("disk", "This node keeps no data on its own disk."));
  }

  static Finding backups(Optional<BackupSettings> backups, Instant now) {
    if (backups.isEmpty()) {
      return Finding.skipped("backups", "None are scheduled. For that, set KEYWARD_BACKUP_DIR.");
    }
    BackupFolder folder = backups.get().folder();
    Finding unusable =
        Finding.failure(
            "backups",
            "KEYWARD_BACKUP_DIR ("
                + folder.path()
                + ") cannot be written. Name a folder that this user owns.");
    if (!Disk.isWritable(folder.path())) {
      return unusable;
    }
    try {
      Optional<Path> latest = folder.latest(now);
      if (latest.isEmpty()) {
        return Finding.warning(
            "backups",
            "There is none in "
                + folder.path()
                + " yet. A running server writes one once it has an account; else see its log.");
      }
      Instant overdue = now.minus(backups.get().schedule().period().multipliedBy(2));
      return Files.getLastModifiedTime(latest.get()).toInstant().isBefore(overdue)
          ? Finding.warning(
              "backups",
              "The latest, "
                  + latest.get()
                  + ", is more than two periods old. See the server's log.")
          : Finding.ok("backups", "The latest is " + latest.get() + ".");
    } catch (IOException e) {
      return unusable;
    }
  }

  private static Finding room(String setting, Path folder) {
    long free = Disk.freeBytes(folder);
    String disk = "The disk of " + setting + " (" + folder + ") ";
    if (free < MEGABYTE) {
      return Finding.failure("disk", disk + "is full. Free some space on it.");
    }
    String room = disk + "has " + free / MEGABYTE + " MB free.";
    return free < LITTLE_ROOM
        ? Finding.warning("disk", room + " Free some space before it runs out.")
        : Finding.ok("disk", room);
  }
}
