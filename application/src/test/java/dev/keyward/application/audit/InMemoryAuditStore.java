package dev.keyward.application.audit;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A fake that keeps the audit store's contract. */
public final class InMemoryAuditStore implements AuditStore {
  /** An event and its place in the log. */
  public record Row(int id, AuditEvent event) {}

  /** Shared, so that new rows follow those that were restored from another database. */
  private static final AtomicInteger IDS = new AtomicInteger();

  private final InMemoryTable<Integer, Row> ofAccounts;
  private final InMemoryTable<Integer, Row> lasting;

  public InMemoryAuditStore(InMemoryDatabase database) {
    this.ofAccounts = database.ownedTable(Row::id, row -> row.event().account().orElseThrow());
    this.lasting = database.table(Row::id);
  }

  @Override
  public void add(AuditEvent event) {
    (event.account().isPresent() && event.actor().isEmpty() ? ofAccounts : lasting)
        .add(new Row(IDS.incrementAndGet(), event));
  }

  @Override
  public List<AuditEvent> matching(AuditFilter filter, int offset, int limit) {
    return latestFirst().filter(filter::matches).skip(offset).limit(limit).toList();
  }

  private Stream<AuditEvent> latestFirst() {
    return Stream.concat(ofAccounts.where(row -> true), lasting.where(row -> true))
        .sorted(Comparator.comparing(Row::id).reversed())
        .map(Row::event);
  }
}
