package dev.keyward.adapter.aspnet;

import dev.keyward.application.movein.ForeignExport;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables of an SQLite database. A row's line is its place in its table. */
final class SqliteTables implements Tables {
  private static final Set<String> KEYS = Set.of("id", "userid", "roleid");

  private final Path path;
  private @Nullable SqliteFile file;

  SqliteTables(Path path) {
    this.path = path;
  }

  @Override
  public <T> Optional<Refusal> read(
      IdentityTable table, Function<Cells, T> parser, Consumer<ForeignExport.Row<T>> reader) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      return Optional.of(new Refusal(MoveInRefusal.FILE_UNREADABLE, path.toString()));
    }
    try {
      if (file == null) {
        file = new SqliteFile(path);
      }
      requireUnchanged(file);
      try (Connection connection = file.connect();
          Statement statement = connection.createStatement()) {
        Optional<String> name = nameOf(table, statement);
        if (name.isPresent()) {
          try (ResultSet rows =
              statement.executeQuery(
                  "SELECT * FROM \"" + name.get().replace("\"", "\"\"") + "\"")) {
            readRows(table, rows, parser, reader);
          }
        }
      }
      requireUnchanged(file);
      return Optional.empty();
    } catch (BadInput bad) {
      return Optional.of(bad.refusal);
    } catch (SQLException e) {
      return Optional.of(new Refusal(MoveInRefusal.NOT_SQLITE, path + ": " + e.getMessage()));
    } catch (IOException e) {
      return Optional.of(new Refusal(MoveInRefusal.FILE_UNREADABLE, path + ": " + e.getMessage()));
    }
  }

  @Override
  public String placeOf(IdentityTable table, int line) {
    return path + ", " + table.title + ", row " + line;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void requireUnchanged(SqliteFile opened) throws IOException {
    if (opened.hasChanged()) {
      throw new BadInput(MoveInRefusal.FILE_CHANGED, path.toString());
    }
  }

  private Optional<String> nameOf(IdentityTable table, Statement statement) throws SQLException {
    try (ResultSet names =
        statement.executeQuery("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")) {
      while (names.next()) {
        if (Cells.canonical(names.getString(1)).equals(Cells.canonical(table.title))) {
          return Optional.of(names.getString(1));
        }
      }
    }
    if (table == IdentityTable.USERS) {
      throw new BadInput(MoveInRefusal.TABLE_MISSING, path + " lacks " + table.title);
    }
    return Optional.empty();
  }

  private <T> void readRows(
      IdentityTable table,
      ResultSet rows,
      Function<Cells, T> parser,
      Consumer<ForeignExport.Row<T>> reader)
      throws SQLException {
    List<String> header = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      header.add(Cells.canonical(rows.getMetaData().getColumnName(column)));
    }
    for (String needed : table.columns()) {
      if (!header.contains(Cells.canonical(needed))) {
        throw new BadInput(MoveInRefusal.NO_HEADER, path + ", " + table.title + " lacks " + needed);
      }
    }
    for (int line = 1; rows.next(); line++) {
      List<String> fields = new ArrayList<>(header.size());
      for (String column : header) {
        fields.add(text(column, rows.getObject(fields.size() + 1)));
      }
      reader.accept(new ForeignExport.Row<>(line, new Cells(header, fields).parsedBy(parser)));
    }
  }

  private static String text(String column, @Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return KEYS.contains(column) && bytes.length == 16
          ? guid(bytes)
          : HexFormat.of().formatHex(bytes);
    }
    return value == null ? "" : value.toString();
  }

  /** .NET stores the first three parts of a Guid with the low byte first. */
  private static String guid(byte[] bytes) {
    ByteBuffer parts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long high = ((long) parts.getInt() << 32) | ((long) parts.getChar() << 16) | parts.getChar();
    return new UUID(high, parts.order(ByteOrder.BIG_ENDIAN).getLong()).toString();
  }
}
