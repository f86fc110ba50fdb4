package dev.keyward.application.declared;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.declared.Declarations;

/** A fake that keeps the declaration store's contract. */
public final class InMemoryDeclarationStore implements DeclarationStore {
  private static final int ONLY_ROW = 1;

  private final InMemoryTable<Integer, Declarations> rows;

  public InMemoryDeclarationStore(InMemoryDatabase database) {
    this.rows = database.table(any -> ONLY_ROW);
  }

  @Override
  public Declarations find() {
    return rows.find(ONLY_ROW).orElse(Declarations.NONE);
  }

  @Override
  public Declarations lock() {
    return find();
  }

  @Override
  public void save(Declarations declarations) {
    rows.put(declarations);
  }
}
