package dev.keyward.adapter.store.audit;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class SqlAuditStore implements AuditStore {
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
}
