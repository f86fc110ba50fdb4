package dev.keyward.application.movein;

import dev.keyward.domain.common.Bytes;
import java.util.HashSet;
import java.util.Set;

/** The names and logins that an export's users want. What two of them want, neither gets. */
final class Rivalries {
  private final LineIndex wanted = new LineIndex();
  private final Set<Bytes> contested = new HashSet<>();

  void note(Bytes key, int line) {
    int earlier = wanted.note(key, line);
    if (earlier != LineIndex.NONE && earlier != line) {
      contested.add(key);
    }
  }

  boolean isWanted(Bytes key) {
    return wanted.lineOf(key) != LineIndex.NONE;
  }

  boolean isContested(Bytes key) {
    return contested.contains(key);
  }
}
