package dev.keyward.bootstrap.runtime;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.backup.Backups;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.backup.ScheduledBackups;
import dev.keyward.application.common.Time;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.domain.common.Outcome;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes the scheduled backups, if there are any, and tells the log. */
@Singleton
final class BackupJob {
  private static final Logger LOG = LoggerFactory.getLogger(BackupJob.class);

  private final Optional<ScheduledBackups> scheduled;
  private final Messages messages;

  BackupJob(
      Settings settings,
      JobStore jobs,
      Backups backups,
      AccountStore accounts,
      Time time,
      Messages messages) {
    this.scheduled =
        settings
            .backups()
            .map(
                set ->
                    new ScheduledBackups(
                        set.schedule(), jobs, set.folder(), backups, accounts, time));
    this.messages = messages;
  }

  void run() {
    scheduled.flatMap(ScheduledBackups::writeIfDue).ifPresent(this::log);
  }

  private void log(Outcome<String> written) {
    written.ifAccepted().ifPresent(file -> LOG.info("A backup was written to {}", file));
    written
        .ifRefused()
        .map(messages::withDetail)
        .ifPresent(why -> LOG.error("KEYWARD_BACKUP_DIR: {}", why));
  }
}
