package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A CSV file for each table. */
record CsvTables(Outcome<Map<IdentityTable, Path>> files, CsvDialect dialect) implements Tables {
  private static final Pattern NAME = Pattern.compile("(?i)(.+)\\.(csv|tsv|txt)");

  static CsvTables of(Path users, Optional<Path> passkeys, CsvDialect dialect) {
    Map<IdentityTable, Path> files = new EnumMap<>(Map.of(IdentityTable.USERS, users));
    passkeys.ifPresent(file -> files.put(IdentityTable.PASSKEYS, file));
    return new CsvTables(Outcome.accepted(files), dialect);
  }

  /**
   * @param passedOver hears each file that is no table's, since its name may be mistyped
   */
  static CsvTables in(Path folder, CsvDialect dialect, Consumer<Path> passedOver) {
    return new CsvTables(filesIn(folder, passedOver), dialect);
  }

  private static Outcome<Map<IdentityTable, Path>> filesIn(Path folder, Consumer<Path> passedOver) {
    Map<IdentityTable, Path> files = new EnumMap<>(IdentityTable.class);
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.sorted().toList()) {
        Optional<IdentityTable> table =
            Optional.of(NAME.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .flatMap(name -> IdentityTable.named(name.group(1)));
        if (table.isEmpty()) {
          passedOver.accept(file);
        } else if (files.putIfAbsent(table.get(), file) != null) {
          return Outcome.refused(
              MoveInRefusal.TABLE_REPEATED, files.get(table.get()) + ", " + file);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return Outcome.refused(MoveInRefusal.FILE_UNREADABLE, folder + " is no readable folder");
    }
    return files.containsKey(IdentityTable.USERS)
        ? Outcome.accepted(files)
        : Outcome.refused(MoveInRefusal.TABLE_MISSING, folder + " lacks AspNetUsers.csv");
  }

  @Override
  public <T> Optional<Refusal> read(
      IdentityTable table, Function<Cells, T> parser, Consumer<ForeignExport.Row<T>> reader) {
    return files
        .ifRefused()
        .or(() -> fileOf(table).flatMap(file -> Table.read(file, dialect, table, parser, reader)));
  }

  @Override
  public String placeOf(IdentityTable table, int line) {
    return fileOf(table).map(Path::toString).orElse(table.title) + ", line " + line;
  }

  private Optional<Path> fileOf(IdentityTable table) {
    return files.ifAccepted().map(known -> known.get(table));
  }
}
