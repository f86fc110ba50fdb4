package dev.keyward.application.backup;

import dev.keyward.application.common.Time;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.backup.BackupSchedule;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.session.Device;
import java.time.Instant;
import java.util.Optional;

/** Writes the backup that is due. Every node may try, and one does. */
public final class ScheduledBackups {
  private static final Actor SCHEDULE = new Actor("schedule", Device.UNKNOWN);

  private final BackupSchedule schedule;
  private final JobStore jobs;
  private final BackupShelf shelf;
  private final Backups backups;
  private final Time time;

  public ScheduledBackups(
      BackupSchedule schedule, JobStore jobs, BackupShelf shelf, Backups backups, Time time) {
    this.schedule = schedule;
    this.jobs = jobs;
    this.shelf = shelf;
    this.backups = backups;
    this.time = time;
  }

  /** Where the backup went or why it did not; empty when none was this node's to write. */
  public Optional<Outcome<String>> writeIfDue() {
    // With the period in the name, a new one takes effect at once.
    String job = "backup every " + schedule.period();
    Instant now = time.now();
    if (!jobs.claim(job, now, schedule.leaseFrom(now))) {
      return Optional.empty();
    }
    Instant next = schedule.retryAfter(now);
    try {
      Outcome<String> written = shelf.placeFor(now).then(place -> write(place, now));
      if (written.ifAccepted().isPresent()) {
        next = schedule.nextAfter(time.now());
      }
      return Optional.of(written);
    } finally {
      jobs.reschedule(job, next);
    }
  }

  private Outcome<String> write(String place, Instant now) {
    return backups
        .export(place, SCHEDULE)
        .map(
            counts -> {
              // A start on the wrong, empty database must not push the real backups out.
              if (counts.getOrDefault("accounts", 1L) > 0) {
                shelf.keepLatest(schedule.keep(), now);
              }
              return place;
            });
  }
}
