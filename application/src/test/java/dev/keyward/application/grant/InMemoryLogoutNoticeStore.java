package dev.keyward.application.grant;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.grant.LogoutNotice;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** A fake that keeps the logout notice store's contract. */
public final class InMemoryLogoutNoticeStore implements LogoutNoticeStore {
  private final InMemoryTable<UUID, LogoutNotice> rows;

  public InMemoryLogoutNoticeStore(InMemoryDatabase database) {
    this.rows = database.table(LogoutNotice::id);
  }

  @Override
  public void add(LogoutNotice notice) {
    rows.add(notice);
  }

  @Override
  public List<LogoutNotice> due(Instant now, int limit) {
    return rows.where(notice -> !notice.dueAt().isAfter(now))
        .sorted(Comparator.comparing(LogoutNotice::dueAt))
        .limit(limit)
        .toList();
  }

  @Override
  public boolean replace(LogoutNotice seen, LogoutNotice next) {
    return rows.updateIf(seen.id(), stored -> stored.attempts() == seen.attempts(), stored -> next);
  }

  @Override
  public void remove(UUID id) {
    rows.remove(id);
  }
}
