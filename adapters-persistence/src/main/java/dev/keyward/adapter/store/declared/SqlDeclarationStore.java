package dev.keyward.adapter.store.declared;

import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.domain.declared.Declarations;
import dev.keyward.domain.declared.Entry;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.Collectors;

/** One row, which is also the lock. */
@Singleton
final class SqlDeclarationStore implements DeclarationStore {
  private static final String SELECT =
      "SELECT file_path, revision, entries FROM declarations WHERE id = 1";

  /** After a plain INSERT, each waiting node would share a read lock, and they would deadlock. */
  private static final String ENSURE =
      "INSERT INTO declarations (id, file_path, revision, entries) VALUES (1, '', 0, '') ON DUPLICATE KEY UPDATE revision = revision";

  private final Statements statements;

  SqlDeclarationStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Declarations find() {
    return select(SELECT);
  }

  @Override
  public Declarations lock() {
    statements.update(ENSURE);
    return select(SELECT + " FOR UPDATE");
  }

  @Override
  public void save(Declarations declarations) {
    statements.update(
        "UPDATE declarations SET file_path = ?, revision = ?, entries = ? WHERE id = 1",
        declarations.file(),
        declarations.revision(),
        declarations.entries().stream()
            .map(entry -> entry.kind().name() + " " + entry.id())
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  private Declarations select(String sql) {
    return statements.query(sql, SqlDeclarationStore::read).stream()
        .findFirst()
        .orElse(Declarations.NONE);
  }

  private static Declarations read(ResultSet row) throws SQLException {
    return new Declarations(
        row.getString(1),
        row.getLong(2),
        row.getString(3)
            .lines()
            .map(line -> line.split(" ", 2))
            .map(words -> new Entry(Entry.Kind.valueOf(words[0]), words[1]))
            .collect(Collectors.toSet()));
  }
}
