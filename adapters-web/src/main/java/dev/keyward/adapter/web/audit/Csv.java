package dev.keyward.adapter.web.audit;

import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes CSV (RFC 4180) in which a spreadsheet takes no cell for a formula. */
public final class Csv {
  /** Without it, Excel does not read UTF-8. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Where a cell starts with a formula's sign, in any width. A spreadsheet that is set to another
   * separator starts cells after that one too, whatever the quotes.
   */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?:^|(?<=[;\\t\\r\\n]))(?=[\\s\\p{Z}\\p{Cf}\"]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

  private Csv() {}

  /** Takes the next batch of rows only when the one before has been read. */
  public static InputStream of(List<String> header, Stream<List<List<String>>> batches) {
    return new Chunks(
        BYTE_ORDER_MARK + line(header),
        batches.map(rows -> rows.stream().map(Csv::line).collect(Collectors.joining())).iterator());
  }

  static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> '"' + FORMULA.matcher(cell).replaceAll("'").replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\r\n"));
  }
}
