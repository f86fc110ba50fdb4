package dev.keyward.adapter.aspnet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.SQLiteConfig;

/**
 * Opens a database without leaving a trace beside it. Even to read one in WAL mode, SQLite makes
 * files in its folder, unless it is told that nothing will change; but then it overlooks the log.
 * So a database with a log is read from a private copy of both.
 */
final class SqliteFile implements AutoCloseable {
  private static final List<String> LOGS = List.of("-wal", "-journal");

  private record Stamp(Path file, long size, FileTime modified) {}

  private final Path file;
  private final List<Stamp> opened;
  private final List<Path> scratch = new ArrayList<>();
  private Optional<Path> copy = Optional.empty();

  SqliteFile(Path given) throws IOException {
    this.file = given.toRealPath();
    this.opened = stamps();
  }

  Connection connect() throws IOException, SQLException {
    SQLiteConfig config = new SQLiteConfig();
    if (opened.size() == 1) {
      config.setReadOnly(true);
      return config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
    }
    if (copy.isEmpty()) {
      copy = Optional.of(copyWithLogs());
    }
    return config.createConnection("jdbc:sqlite:" + copy.get().toUri());
  }

  /** What the old site wrote meanwhile would be missed, or read without having been checked. */
  boolean hasChanged() throws IOException {
    return !stamps().equals(opened);
  }

  @Override
  public void close() throws IOException {
    for (int last = scratch.size() - 1; last >= 0; last--) {
      Files.deleteIfExists(scratch.get(last));
    }
  }

  private Path copyWithLogs() throws IOException {
    Path folder = Files.createTempDirectory("keyward-import");
    Path target = folder.resolve(String.valueOf(file.getFileName()));
    scratch.add(folder);
    Stream.of("", "-shm", "-wal", "-journal")
        .forEach(suffix -> scratch.add(Path.of(target + suffix)));
    scratch.forEach(path -> path.toFile().deleteOnExit());
    for (Stamp part : opened) {
      // From a stream, so that the copy of a read-only file can take its log in.
      try (InputStream bytes = Files.newInputStream(part.file())) {
        Files.copy(bytes, folder.resolve(String.valueOf(part.file().getFileName())));
      }
    }
    return target;
  }

  private List<Stamp> stamps() throws IOException {
    List<Stamp> stamps = new ArrayList<>(List.of(stampOf(file)));
    for (String suffix : LOGS) {
      Path log = Path.of(file + suffix);
      if (Files.exists(log) && Files.size(log) > 0) {
        stamps.add(stampOf(log));
      }
    }
    return stamps;
  }

  private static Stamp stampOf(Path part) throws IOException {
    return new Stamp(part, Files.size(part), Files.getLastModifiedTime(part));
  }
}
