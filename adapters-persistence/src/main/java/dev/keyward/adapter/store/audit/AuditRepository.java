package dev.keyward.adapter.store.audit;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.MYSQL)
interface AuditRepository extends GenericRepository<AuditRow, Long> {
  String PAGE = " ORDER BY id DESC LIMIT :most OFFSET :skip";
  String BATCH = " id >= :low AND id <= :high ORDER BY id DESC LIMIT 1000";

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND (:kind = '' OR kind = :kind)"
          + PAGE)
  List<AuditRow> latestOf(byte[] accountId, String kind, int skip, int most);

  @Query("SELECT * FROM audit_events WHERE kind = :kind" + PAGE)
  List<AuditRow> latestOfKind(String kind, int skip, int most);

  @Query("SELECT * FROM audit_events" + PAGE)
  List<AuditRow> latest(int skip, int most);

  @Query(
      "SELECT * FROM audit_events WHERE account_id = :accountId AND (:kind = '' OR kind = :kind) AND"
          + BATCH)
  List<AuditRow> batchOf(byte[] accountId, String kind, long low, long high);

  @Query("SELECT * FROM audit_events WHERE kind = :kind AND" + BATCH)
  List<AuditRow> batchOfKind(String kind, long low, long high);

  @Query("SELECT * FROM audit_events WHERE" + BATCH)
  List<AuditRow> batch(long low, long high);
}
