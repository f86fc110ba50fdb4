package dev.keyward.adapter.store.audit;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.audit.TimeSpan;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

@Singleton
final class SqlAuditStore implements AuditStore {
  /** Both ends count. Without an event they are 0, which no row has. */
  private record Ids(long low, long high) {}

  private static final String IDS =
      "SELECT MIN(id), MAX(id) FROM audit_events WHERE happened_at >= ? AND happened_at < ?";
  private static final String INSERT =
      "INSERT INTO audit_events (happened_at, kind, account_id, detail, actor, address, user_agent) VALUES (?, ?, ?, ?, ?, ?, ?)";

  private final AuditRepository rows;
  private final Statements statements;

  SqlAuditStore(AuditRepository rows, Statements statements) {
    this.rows = rows;
    this.statements = statements;
  }

  @Override
  public void add(AuditEvent event) {
    statements.insertOrHold(
        INSERT,
        event.at().toEpochMilli(),
        event.kind().name(),
        event.account().map(Columns::binary).orElse(null),
        event.detail(),
        event.actor(),
        event.device().address(),
        event.device().userAgent());
  }

  @Override
  public List<AuditEvent> matching(AuditFilter filter, int offset, int limit) {
    String kind = filter.kind().map(EventKind::name).orElse("");
    List<AuditRow> found =
        filter
            .account()
            .map(account -> rows.latestOf(Columns.binary(account), kind, offset, limit))
            .orElseGet(
                () ->
                    kind.isEmpty()
                        ? rows.latest(offset, limit)
                        : rows.latestOfKind(kind, offset, limit));
    return found.stream().map(AuditRow::toEvent).toList();
  }

  /**
   * Goes on from the last id, so that new events shift nothing and a late batch costs what the
   * first does. Times only bound the ids: with them in each query, the server would sort the whole
   * span each time.
   */
  @Override
  public Stream<List<AuditEvent>> during(TimeSpan span, AuditFilter filter) {
    Ids ids =
        statements
            .queryPatiently(
                IDS,
                row -> new Ids(row.getLong(1), row.getLong(2)),
                span.from().toEpochMilli(),
                span.until().toEpochMilli())
            .get(0);
    return Stream.iterate(
            batch(filter, ids),
            found -> !found.isEmpty(),
            found ->
                batch(
                    filter,
                    new Ids(
                        ids.low(), Objects.requireNonNull(found.get(found.size() - 1).id()) - 1)))
        .map(
            found ->
                found.stream()
                    .map(AuditRow::toEvent)
                    .filter(event -> span.holds(event.at()))
                    .toList());
  }

  private List<AuditRow> batch(AuditFilter filter, Ids ids) {
    String kind = filter.kind().map(EventKind::name).orElse("");
    return filter
        .account()
        .map(account -> rows.batchOf(Columns.binary(account), kind, ids.low(), ids.high()))
        .orElseGet(
            () ->
                kind.isEmpty()
                    ? rows.batch(ids.low(), ids.high())
                    : rows.batchOfKind(kind, ids.low(), ids.high()));
  }
}
