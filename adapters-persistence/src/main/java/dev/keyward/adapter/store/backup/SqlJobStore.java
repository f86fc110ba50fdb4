package dev.keyward.adapter.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.backup.JobStore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

@Singleton
final class SqlJobStore implements JobStore {
  private final Statements statements;

  SqlJobStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Optional<Instant> dueAt(String job) {
    return statements
        .query(
            "SELECT due_at FROM scheduled_jobs WHERE name = ?",
            row -> Instant.ofEpochMilli(row.getLong(1)),
            (Object) job.getBytes(UTF_8))
        .stream()
        .findFirst();
  }

  @Override
  public boolean reschedule(String job, Optional<Instant> seen, Instant next) {
    byte[] name = job.getBytes(UTF_8);
    if (seen.isEmpty()) {
      return SqlErrors.unlessDuplicate(
          () ->
              statements.update(
                  "INSERT INTO scheduled_jobs (name, due_at) VALUES (?, ?)",
                  name,
                  next.toEpochMilli()));
    }
    int changed =
        statements.update(
            "UPDATE scheduled_jobs SET due_at = ? WHERE name = ? AND due_at = ?",
            next.toEpochMilli(),
            name,
            seen.get().toEpochMilli());
    return changed == 1;
  }
}
