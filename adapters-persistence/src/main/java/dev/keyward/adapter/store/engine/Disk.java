package dev.keyward.adapter.store.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.stream.Stream;

/** The room that is left where a folder lies. */
public final class Disk {
  /** Less than this is gone within a few commits. */
  private static final int LEAST_ROOM = 512 * 1024;

  private Disk() {}

  /** For a folder that does not exist yet, those of the nearest one above it. */
  public static long freeBytes(Path folder) {
    return nearestExisting(folder).toFile().getUsableSpace();
  }

  /** Whether this user can write into the folder, or make it. */
  public static boolean isWritable(Path folder) {
    Path existing = nearestExisting(folder);
    return Files.isDirectory(existing) && Files.isWritable(existing);
  }

  private static Path nearestExisting(Path folder) {
    return Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
        .filter(Files::exists)
        .findFirst()
        .orElse(folder);
  }

  /** Root may have room where the file system reports none, so in doubt this tries. */
  public static boolean isFull(Path folder) {
    return Files.isDirectory(folder)
        && freeBytes(folder) < LEAST_ROOM
        && Files.isWritable(folder)
        && !takes(folder, LEAST_ROOM);
  }

  /** Why a file could not be used, in the system's words where it has any, and without the path. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String words =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(words, failure.getClass().getSimpleName());
  }

  private static boolean takes(Path folder, int bytes) {
    try (OutputStream trial =
        Files.newOutputStream(
            Files.createTempFile(folder, "room", ".tmp"), StandardOpenOption.DELETE_ON_CLOSE)) {
      trial.write(new byte[bytes]);
      return true;
    } catch (IOException full) {
      return false;
    }
  }
}
