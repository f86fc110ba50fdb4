package dev.keyward.application.backup;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Time;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.backup.BackupSchedule;
import dev.keyward.domain.common.Bytes;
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
  private final AccountStore accounts;
  private final Time time;

  public ScheduledBackups(
      BackupSchedule schedule,
      JobStore jobs,
      BackupShelf shelf,
      Backups backups,
      AccountStore accounts,
      Time time) {
    this.schedule = schedule;
    this.jobs = jobs;
    this.shelf = shelf;
    this.backups = backups;
    this.accounts = accounts;
    this.time = time;
  }

  /** Where the backup went or why it did not; empty when none was this node's to write. */
  public Optional<Outcome<String>> writeIfDue() {
    // With the period in the name, a new one takes effect at once.
    String job = "backup every " + schedule.period();
    Instant now = time.now();
    Instant lease = schedule.leaseFrom(now);
    Optional<Instant> seen = jobs.dueAt(job);
    boolean due = seen.map(dueAt -> schedule.isDue(dueAt, now)).orElse(true);
    if (!due || isEmptySite() || !jobs.reschedule(job, seen, lease)) {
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
      jobs.reschedule(job, Optional.of(lease), next);
    }
  }

  /** After a lost disk, its backups would push the real ones out, and its records bar a restore. */
  private boolean isEmptySite() {
    return accounts.startingWith(Bytes.EMPTY, 0, 1).isEmpty();
  }

  private Outcome<String> write(String place, Instant now) {
    Outcome<String> written = backups.export(place, SCHEDULE).map(counts -> place);
    written.ifAccepted().ifPresent(whole -> shelf.keepLatest(schedule.keep(), now));
    return written;
  }
}
