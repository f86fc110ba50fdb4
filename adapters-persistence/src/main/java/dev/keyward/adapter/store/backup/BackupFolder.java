package dev.keyward.adapter.store.backup;

import dev.keyward.adapter.store.engine.Disk;
import dev.keyward.application.backup.BackupShelf;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.common.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder of scheduled backups. Their names hold the site's, so that sites can share one. */
public final class BackupFolder implements BackupShelf {
  private static final Logger LOG = LoggerFactory.getLogger(BackupFolder.class);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final String SUFFIX = ".backup";

  /** A draft that has not grown for this long was left by a process that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path folder;
  private final String prefix;
  private final Pattern names;

  public BackupFolder(Path folder, String site) {
    this.folder = folder.toAbsolutePath().normalize();
    this.prefix = "keyward-" + site.replaceAll("[^\\w.-]", "-") + "-";
    this.names = Pattern.compile(Pattern.quote(prefix) + "\\d{8}T\\d{6}Z" + Pattern.quote(SUFFIX));
  }

  public Path path() {
    return folder;
  }

  @Override
  public Outcome<String> placeFor(Instant now) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      removeAbandonedDrafts(now);
      return Outcome.accepted(fileFor(now).toString());
    } catch (IOException e) {
      return Outcome.refused(BackupRefusal.CANNOT_WRITE, folder + ": " + Disk.reason(e));
    }
  }

  @Override
  public void keepLatest(int count, Instant now) {
    try {
      for (Path old : latestFirst(now).skip(count).toList()) {
        Files.deleteIfExists(old);
      }
    } catch (IOException e) {
      LOG.warn("Old backups in {} cannot be removed: {}", folder, Disk.reason(e));
    }
  }

  public Optional<Path> latest(Instant now) throws IOException {
    return Files.isDirectory(folder) ? latestFirst(now).findFirst() : Optional.empty();
  }

  private Path fileFor(Instant moment) {
    return folder.resolve(prefix + MOMENT.format(moment) + SUFFIX);
  }

  /** Files from the future, as a wrong clock leaves them, must not pass for the latest. */
  private Stream<Path> latestFirst(Instant now) throws IOException {
    Path ofNow = fileFor(now);
    return named(names.asMatchPredicate()).stream()
        .filter(file -> file.compareTo(ofNow) <= 0)
        .sorted(Comparator.reverseOrder());
  }

  private void removeAbandonedDrafts(Instant now) throws IOException {
    for (Path draft : named(name -> name.matches(SqlArchive.DRAFT_PREFIX + "\\d+\\.tmp"))) {
      if (draft.toFile().lastModified() < now.minus(ABANDONED).toEpochMilli()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private List<Path> named(Predicate<String> wanted) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> wanted.test(file.getFileName().toString())).toList();
    }
  }
}
