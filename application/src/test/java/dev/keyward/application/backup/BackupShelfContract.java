package dev.keyward.application.backup;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every {@link BackupShelf} does. */
public interface BackupShelfContract {
  /** Empty when a test starts. */
  BackupShelf shelf();

  /** Puts something at a location, as {@link StoreArchive} would. */
  void writeBackup(String location) throws Exception;

  boolean holdsBackup(String location);

  /** The archive writes over nothing. */
  @Test
  default void eachMomentGetsAPlaceThatIsFree() throws Exception {
    writeOnDay(0);

    assertThat(holdsBackup(accepted(shelf().placeFor(StoreSamples.NOW.plusSeconds(1))))).isFalse();
  }

  @Test
  default void onlyTheLatestAreKeptInWhateverOrderTheyCame() throws Exception {
    List<String> backups = List.of(writeOnDay(0), writeOnDay(-400), writeOnDay(-1), writeOnDay(-5));

    shelf().keepLatest(5, StoreSamples.NOW);
    assertThat(backups).allMatch(this::holdsBackup);

    shelf().keepLatest(2, StoreSamples.NOW);
    assertThat(backups).map(this::holdsBackup).containsExactly(true, false, true, false);
  }

  @Test
  default void backupsFromAClockThatWasAheadNeitherCountNorGo() throws Exception {
    List<String> backups = List.of(writeOnDay(400), writeOnDay(401), writeOnDay(-1), writeOnDay(0));

    shelf().keepLatest(1, StoreSamples.NOW);

    assertThat(backups).map(this::holdsBackup).containsExactly(true, true, false, true);
  }

  private String writeOnDay(int day) throws Exception {
    String location = accepted(shelf().placeFor(StoreSamples.NOW.plus(Duration.ofDays(day))));
    writeBackup(location);
    return location;
  }
}
