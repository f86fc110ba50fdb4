package dev.keyward.application.backup;

import dev.keyward.domain.common.Outcome;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A fake that keeps the shelf's contract, over the locations at which something is written. */
public final class InMemoryBackupShelf implements BackupShelf {
  private final NavigableMap<Instant, String> places = new TreeMap<>();
  private final Set<String> written;

  public InMemoryBackupShelf(Set<String> written) {
    this.written = written;
  }

  @Override
  public Outcome<String> placeFor(Instant now) {
    return Outcome.accepted(places.computeIfAbsent(now, Instant::toString));
  }

  @Override
  public void keepLatest(int count, Instant now) {
    places.headMap(now, /* inclusive= */ true).descendingMap().values().stream()
        .filter(written::contains)
        .skip(count)
        .toList()
        .forEach(written::remove);
  }
}
