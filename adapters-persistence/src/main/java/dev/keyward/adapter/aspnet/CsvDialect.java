package dev.keyward.adapter.aspnet;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * What the operator knows of the files, where they do not show it themselves.
 *
 * @param encoding of files without a byte-order mark
 * @param escaped whether a backslash between tabs begins an escape
 * @param onWindows1252 hears the file and line on which that code page was assumed
 */
public record CsvDialect(
    Optional<Charset> encoding,
    Optional<Boolean> escaped,
    BiConsumer<Path, Integer> onWindows1252) {
  static final CsvDialect DETECTED =
      new CsvDialect(Optional.empty(), Optional.empty(), (file, line) -> {});
}
