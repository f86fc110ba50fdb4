package dev.keyward.adapter.store.upkeep;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.domain.common.Bytes;
import jakarta.inject.Singleton;

/** Plain statements, because the start waits for this and need not wait for the repositories. */
@Singleton
final class SqlInstallationStore implements InstallationStore {
  private static final String CLAIM = "INSERT INTO installation (id, secret_mark) VALUES (1, ?)";
  private static final String MARK = "SELECT secret_mark FROM installation WHERE id = 1";

  private final Statements statements;

  SqlInstallationStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Bytes claim(Bytes mark) {
    SqlErrors.unlessDuplicate(() -> statements.update(CLAIM, mark.toArray()));
    return statements.query(MARK, row -> Bytes.of(row.getBytes(1))).get(0);
  }
}
