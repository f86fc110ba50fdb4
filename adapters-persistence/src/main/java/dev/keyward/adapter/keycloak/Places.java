package dev.keyward.adapter.keycloak;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Numbers rows across files, and remembers where each began in four bytes. */
final class Places {
  private final NavigableMap<Integer, Path> fileFromRow = new TreeMap<>();
  private int[] lines = new int[1024];
  private int rows;

  void restart() {
    rows = 0;
  }

  /** Returns the row's number. */
  int next(Path file, int line) {
    if (++rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    lines[rows] = line;
    if (!file.equals(fileOf(rows).orElse(null))) {
      fileFromRow.put(rows, file);
    }
    return rows;
  }

  /** The row's number helps where a whole file is on one line. */
  Optional<String> of(int row, String noun) {
    return fileOf(row)
        .filter(file -> row < lines.length)
        .map(file -> file + ", line " + lines[row] + " (" + noun + " " + row + ")");
  }

  private Optional<Path> fileOf(int row) {
    return Optional.ofNullable(fileFromRow.floorEntry(row)).map(Map.Entry::getValue);
  }
}
