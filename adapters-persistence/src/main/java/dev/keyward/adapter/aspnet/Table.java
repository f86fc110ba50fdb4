package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A CSV file as database tools and spreadsheets save it. Its header gives the delimiter and the
 * columns.
 */
final class Table {
  private static final int MAX_LINES_BEFORE_HEADER = 20;
  private static final int MAX_RECORD_LENGTH = 1 << 20;

  /** The rule under a header, and the count of rows that sqlcmd and psql end with. */
  private static final Pattern DECORATION =
      Pattern.compile("[-+]*|\\(\\d+ rows?( affected)?\\)|Completion time: .*");

  private final char delimiter;
  private final Records records;
  private final List<String> header;

  private Table(char delimiter, List<String> header) {
    this.delimiter = delimiter;
    this.records = new Records(delimiter);
    this.header = header;
  }

  /** Returns the fault that keeps the file, or the rest of it, from being read. */
  static <T> Optional<Refusal> read(
      Path file,
      CsvDialect dialect,
      IdentityTable kind,
      Function<Cells, T> parser,
      Consumer<ForeignExport.Row<T>> reader) {
    if (!Files.isRegularFile(file)) {
      return Optional.of(new Refusal(MoveInRefusal.FILE_UNREADABLE, file.toString()));
    }
    try (TextLines lines = new TextLines(file, dialect)) {
      // Without a row, sqlite3 and mysql write no header either.
      if (kind != IdentityTable.USERS && isBlank(file, dialect)) {
        return Optional.empty();
      }
      Table table = findHeader(lines, kind.columns());
      boolean escaped =
          table.delimiter == '\t'
              && (dialect.escaped().isPresent()
                  ? dialect.escaped().get()
                  : Escapes.areUsedIn(file, dialect));
      table.readRows(lines, escaped, parser, reader);
      return Optional.empty();
    } catch (BadInput bad) {
      return Optional.of(new Refusal(bad.refusal.reason(), file + ", " + bad.refusal.detail()));
    } catch (IOException e) {
      return Optional.of(new Refusal(MoveInRefusal.FILE_UNREADABLE, file.toString()));
    }
  }

  private static boolean isBlank(Path file, CsvDialect dialect) throws IOException {
    try (TextLines lines = new TextLines(file, dialect)) {
      String line = lines.next();
      while (line != null && line.isBlank()) {
        line = lines.next();
      }
      return line == null;
    }
  }

  private static Table findHeader(TextLines lines, List<String> required) throws IOException {
    List<String> fewestMissing = required;
    int closestLine = 1;
    for (String line = lines.next();
        line != null && lines.number() <= MAX_LINES_BEFORE_HEADER;
        line = lines.next()) {
      for (char delimiter : ",;\t|".toCharArray()) {
        List<String> names =
            Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(Cells::canonical)
                .toList();
        List<String> missing =
            required.stream().filter(name -> !names.contains(Cells.canonical(name))).toList();
        if (missing.isEmpty()) {
          required.stream()
              .filter(name -> Collections.frequency(names, Cells.canonical(name)) > 1)
              .findFirst()
              .ifPresent(
                  name -> {
                    throw new BadInput(
                        MoveInRefusal.COLUMN_REPEATED, "line " + lines.number() + ": " + name);
                  });
          return new Table(delimiter, names);
        }
        if (missing.size() < fewestMissing.size()) {
          fewestMissing = missing;
          closestLine = lines.number();
        }
      }
    }
    throw new BadInput(
        MoveInRefusal.NO_HEADER,
        "line " + closestLine + " lacks " + String.join(", ", fewestMissing));
  }

  private <T> void readRows(
      TextLines lines,
      boolean escaped,
      Function<Cells, T> parser,
      Consumer<ForeignExport.Row<T>> reader)
      throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      int number = lines.number();
      List<String> fields = escaped ? Escapes.split(line) : completeRecord(line, lines);
      if (!fields.stream().map(Cells::unpadded).allMatch(DECORATION.asMatchPredicate())) {
        reader.accept(new ForeignExport.Row<>(number, parse(fields, parser)));
      }
    }
  }

  /** After a broken quote nobody can tell where the next row begins, so that ends the file. */
  private List<String> completeRecord(String firstLine, TextLines lines) throws IOException {
    BadInput broken = new BadInput(MoveInRefusal.QUOTE_BROKEN, "line " + lines.number());
    StringBuilder text = new StringBuilder(firstLine);
    while (true) {
      Optional<List<String>> fields;
      try {
        fields = records.split(text.toString());
      } catch (BadInput strayQuote) {
        throw broken;
      }
      if (fields.isPresent()) {
        return fields.get();
      }
      String more = lines.next();
      if (more == null || text.length() > MAX_RECORD_LENGTH) {
        throw broken;
      }
      text.append('\n').append(more);
    }
  }

  private <T> Outcome<T> parse(List<String> fields, Function<Cells, T> parser) {
    int named = header.size();
    while (header.get(named - 1).isEmpty()) {
      named--;
    }
    if (fields.size() < named || !fields.stream().skip(header.size()).allMatch(String::isEmpty)) {
      return Outcome.refused(
          MoveInRefusal.FIELD_COUNT, fields.size() + " fields under a header of " + header.size());
    }
    return new Cells(header, fields).parsedBy(parser);
  }
}
