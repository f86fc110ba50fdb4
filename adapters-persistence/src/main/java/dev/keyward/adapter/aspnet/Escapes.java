package dev.keyward.adapter.aspnet;

import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Between tabs, {@code mysql -B} and psql's text format escape with backslashes, while SSMS and
 * Excel leave them as they are. No header says which, so the backslashes themselves must.
 */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)");
  private static final Map<String, String> MEANINGS =
      Map.of("\\", "\\", "t", "\t", "n", "\n", "r", "\r", "0", "\0", "N", "\\N");

  /** An escape of JSON or of psql's hex, escaped once more. */
  private static final Pattern TWICE =
      Pattern.compile("\\\\\\\\(u\\p{XDigit}{4}|\"[^,}]|x\\p{XDigit}{2})");

  private Escapes() {}

  static boolean areUsedIn(Path file, CsvDialect dialect) throws IOException {
    boolean proven = false;
    int doubtful = 0;
    try (TextLines lines = new TextLines(file, dialect)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.indexOf('\\') < 0) {
          continue;
        }
        if (!ESCAPE
            .matcher(line)
            .results()
            .allMatch(found -> MEANINGS.containsKey(found.group(1)))) {
          return false;
        }
        // JSON doubles a backslash by itself.
        proven |=
            TWICE.matcher(line).find()
                || (line.contains("\\\\") && !line.contains("{\""))
                || List.of(line.split("\t", -1)).contains("\\N");
        doubtful = doubtful == 0 ? lines.number() : doubtful;
      }
    }
    if (doubtful > 0 && !proven) {
      throw new BadInput(MoveInRefusal.BACKSLASH_AMBIGUOUS, "line " + doubtful);
    }
    return proven;
  }

  /** Such a file quotes nothing, and has each row on one line. */
  static List<String> split(String line) {
    return Stream.of(line.split("\t", -1))
        .map(
            field ->
                ESCAPE
                    .matcher(field)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                MEANINGS.getOrDefault(found.group(1), found.group()))))
        .toList();
  }
}
