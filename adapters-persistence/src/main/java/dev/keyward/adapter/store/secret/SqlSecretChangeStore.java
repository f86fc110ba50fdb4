package dev.keyward.adapter.store.secret;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secret.SecretChange;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class SqlSecretChangeStore implements SecretChangeStore {
  private final Statements statements;

  SqlSecretChangeStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public boolean add(SecretChange change) {
    return SqlErrors.unlessDuplicate(
        () ->
            statements.update(
                "INSERT INTO secret_changes (generation, secret_mark, sealed_former, finished) VALUES (?, ?, ?, ?)",
                (long) change.generation(),
                change.mark().toArray(),
                change.sealedFormer().toArray(),
                change.finished()));
  }

  @Override
  public List<SecretChange> all() {
    return statements.query(
        "SELECT generation, secret_mark, sealed_former, finished FROM secret_changes ORDER BY generation DESC",
        row ->
            new SecretChange(
                row.getInt(1),
                Bytes.of(row.getBytes(2)),
                Bytes.of(row.getBytes(3)),
                row.getBoolean(4)));
  }

  @Override
  public void finish(int generation) {
    statements.update(
        "UPDATE secret_changes SET finished = TRUE WHERE generation = ?", (long) generation);
  }
}
