package dev.keyward.adapter.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.SqlErrors;
import dev.keyward.adapter.store.Statements;
import dev.keyward.application.backup.JobStore;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

@Singleton
final class SqlJobStore implements JobStore {
  private final Statements statements;

  SqlJobStore(Statements statements) {
    this.statements = statements;
  }

  /** Reads first, because nearly every call finds that nothing is due. */
  @Override
  public boolean claim(String job, Instant now, Instant until) {
    byte[] name = job.getBytes(UTF_8);
    List<Long> due =
        statements.query(
            "SELECT due_at FROM scheduled_jobs WHERE name = ?",
            row -> row.getLong(1),
            (Object) name);
    if (due.isEmpty()) {
      return SqlErrors.unlessDuplicate(
          () ->
              statements.update(
                  "INSERT INTO scheduled_jobs (name, due_at) VALUES (?, ?)",
                  name,
                  until.toEpochMilli()));
    }
    return due.get(0) <= now.toEpochMilli()
        && statements.update(
                "UPDATE scheduled_jobs SET due_at = ? WHERE name = ? AND due_at = ?",
                until.toEpochMilli(),
                name,
                due.get(0))
            == 1;
  }

  @Override
  public void reschedule(String job, Instant dueAt) {
    statements.update(
        "UPDATE scheduled_jobs SET due_at = ? WHERE name = ?",
        dueAt.toEpochMilli(),
        job.getBytes(UTF_8));
  }
}
