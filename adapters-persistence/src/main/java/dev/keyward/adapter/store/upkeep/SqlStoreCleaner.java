package dev.keyward.adapter.store.upkeep;

import dev.keyward.adapter.store.Statements;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.upkeep.Perishable;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Each statement walks an index of times. */
@Singleton
final class SqlStoreCleaner implements StoreCleaner {
  private final Statements statements;

  SqlStoreCleaner(Statements statements) {
    this.statements = statements;
  }

  @Override
  public int remove(Perishable kind, Instant cutoff, int limit) {
    return statements.update(
        "DELETE FROM " + lapsed(kind) + " LIMIT ?", cutoff.toEpochMilli(), (long) limit);
  }

  private static String lapsed(Perishable kind) {
    return switch (kind) {
      case SPENT_CHALLENGES -> "spent_challenges WHERE expires_at < ?";
      case SESSIONS -> "sessions WHERE expires_at < ?";
      case LINKS -> "mailed_links WHERE expires_at < ?";
      case ATTEMPT_COUNTERS -> "attempt_counters WHERE expires_at < ?";
      case GRANT_TOKENS -> "grant_tokens WHERE expires_at < ?";
      case GRANTS -> "grants WHERE expires_at < ?";
      case UNDELIVERED_MAIL -> "queued_mail WHERE queued_at < ?";
      case UNCONFIRMED_ACCOUNTS ->
          "accounts WHERE confirmed = FALSE AND created_at < ? AND flags NOT LIKE '%IMPORTED%'"
              + " AND NOT EXISTS (SELECT 1 FROM mailed_links WHERE mailed_links.account_id = accounts.id)";
      case AUDIT_EVENTS -> "audit_events WHERE happened_at < ?";
    };
  }
}
