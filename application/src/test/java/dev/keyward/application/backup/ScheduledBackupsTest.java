package dev.keyward.application.backup;

import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.backup.BackupRefusal;
import dev.keyward.domain.backup.BackupSchedule;
import dev.keyward.domain.common.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ScheduledBackupsTest implements StoreArchive, BackupShelf {
  private final World world = new World();
  private final Person owner = world.person("owner@example.org");
  private final JobStore jobs = new InMemoryJobStore();
  private final List<String> done = new ArrayList<>();
  private Supplier<Outcome<Map<String, Long>>> exporting = ScheduledBackupsTest::whole;

  @Test
  void oneNodeWritesOneAtOnceAndThenEachMidnight() {
    world.pass(Duration.ofHours(15));
    assertThat(node().writeIfDue()).isPresent();
    world.pass(Duration.ofHours(9).minusSeconds(1));
    assertThat(node().writeIfDue()).isEmpty();
    world.pass(Duration.ofSeconds(1));
    assertThat(node().writeIfDue()).isPresent();

    assertThat(done)
        .containsExactly("2030-01-01T15:00:00Z", "keep 3", "2030-01-02T00:00:00Z", "keep 3");
  }

  @Test
  void aFailureRemovesNothingAndIsTriedAgainSoon() {
    exporting = () -> Outcome.refused(BackupRefusal.CANNOT_WRITE);
    assertRefused(node().writeIfDue().orElseThrow(), BackupRefusal.CANNOT_WRITE);
    assertThat(node().writeIfDue()).isEmpty();

    world.pass(Duration.ofMinutes(5));
    exporting =
        () -> {
          throw new IllegalStateException("the database is gone");
        };
    assertThatThrownBy(node()::writeIfDue).hasMessage("the database is gone");
    assertThat(done).doesNotContain("keep 3");

    world.pass(Duration.ofMinutes(5));
    exporting = ScheduledBackupsTest::whole;
    assertThat(node().writeIfDue()).isPresent();
  }

  @Test
  void anotherNodeTakesOverFromOneThatHasBeenAtItForAnHour() {
    List<Boolean> tookOver = new ArrayList<>();
    exporting =
        () -> {
          exporting = ScheduledBackupsTest::whole;
          for (int minutes : List.of(59, 1)) {
            world.pass(Duration.ofMinutes(minutes));
            tookOver.add(node().writeIfDue().isPresent());
          }
          return whole();
        };

    node().writeIfDue();

    assertThat(tookOver).containsExactly(false, true);
  }

  @Test
  void anEmptySiteWritesAndRemovesNothing() {
    world.stores.accounts().remove(owner.account().id());

    assertThat(node().writeIfDue()).isEmpty();

    assertThat(done).isEmpty();
    assertThat(jobs.dueAt("backup every PT24H")).isEmpty();
  }

  @Test
  void aClockThatWasOnceAheadDoesNotStopBackups() {
    world.pass(Duration.ofDays(3650));
    node().writeIfDue();
    assertThat(jobs.dueAt("backup every PT24H")).isPresent();

    world.pass(Duration.ofDays(-3650));

    assertThat(node().writeIfDue()).isPresent();
  }

  private ScheduledBackups node() {
    Backups backups = new Backups(this, world.use(AuditLog.class), world::now);
    return new ScheduledBackups(
        new BackupSchedule(Duration.ofDays(1), 3),
        jobs,
        this,
        backups,
        world.stores.accounts(),
        world::now);
  }

  private static Outcome<Map<String, Long>> whole() {
    return Outcome.accepted(Map.of());
  }

  @Override
  public Outcome<Map<String, Long>> export(String location, Instant now) {
    done.add(location);
    return exporting.get();
  }

  @Override
  public Outcome<Map<String, Long>> restore(String location) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Outcome<String> placeFor(Instant now) {
    return Outcome.accepted(now.toString());
  }

  @Override
  public void keepLatest(int count, Instant now) {
    done.add("keep " + count);
  }
}
