package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.store.backup.BackupFolder;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.domain.backup.BackupSchedule;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where scheduled backups go, and when. */
public record BackupSettings(BackupFolder folder, BackupSchedule schedule) {
  private static final String DIR = "KEYWARD_BACKUP_DIR";
  private static final String KEEP = "KEYWARD_BACKUP_KEEP";
  private static final String EVERY = "KEYWARD_BACKUP_EVERY";
  private static final Pattern PERIOD = Pattern.compile("(?i)([1-9][0-9]{0,3}) ?([smhd])");

  static Optional<BackupSettings> from(Variables variables, Site site) {
    Optional<Path> folder = variables.parsed(DIR, Variables::path);
    Optional<Integer> keep = variables.parsed(KEEP, BackupSettings::parseCount);
    Optional<Duration> period = variables.parsed(EVERY, BackupSettings::parsePeriod);
    if (folder.isEmpty() && (keep.isPresent() || period.isPresent())) {
      throw SettingException.missing(DIR, keep.isPresent() ? KEEP : EVERY, "a folder");
    }
    return folder.map(
        path ->
            new BackupSettings(
                new BackupFolder(path, site.url().getHost()),
                new BackupSchedule(period.orElse(Duration.ofDays(1)), keep.orElse(7))));
  }

  private static int parseCount(String text) {
    if (!text.matches("0*[1-9][0-9]{0,3}")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a number of backups. Use one from 1 to 9999.");
    }
    return Integer.parseInt(text);
  }

  private static Duration parsePeriod(String text) {
    Matcher parts = PERIOD.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a period. Write it like 30m, 6h or 1d.");
    }
    long count = Long.parseLong(parts.group(1));
    return switch (parts.group(2).toLowerCase(Locale.ROOT)) {
      case "s" -> Duration.ofSeconds(count);
      case "m" -> Duration.ofMinutes(count);
      case "h" -> Duration.ofHours(count);
      default -> Duration.ofDays(count);
    };
  }
}
