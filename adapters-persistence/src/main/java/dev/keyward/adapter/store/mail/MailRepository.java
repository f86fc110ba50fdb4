package dev.keyward.adapter.store.mail;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.MYSQL)
interface MailRepository extends GenericRepository<MailRow, byte[]> {
  void insert(MailRow row);

  @Query("SELECT * FROM queued_mail WHERE due_at <= :now ORDER BY due_at LIMIT :most")
  List<MailRow> findDue(long now, int most);

  @Query(
      "UPDATE queued_mail SET attempts = :attempts, due_at = :dueAt"
          + " WHERE id = :id AND attempts = :seenAttempts AND due_at = :seenDueAt")
  int updateIfUnchanged(byte[] id, int seenAttempts, long seenDueAt, int attempts, long dueAt);

  void deleteById(byte[] id);

  @Query("UPDATE queued_mail SET sealed_content = :sealed WHERE id = :id")
  int updateSeal(byte[] id, byte[] sealed);

  @Query("UPDATE queued_mail SET last_error = :error WHERE id = :id")
  void updateError(byte[] id, String error);

  @Query(
      "SELECT * FROM queued_mail WHERE last_error IS NOT NULL ORDER BY queued_at DESC LIMIT :most")
  List<MailRow> findFailed(int most);
}
