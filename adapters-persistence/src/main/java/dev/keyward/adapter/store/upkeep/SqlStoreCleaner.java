package dev.keyward.adapter.store.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.upkeep.StoreCleaner;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.upkeep.Perishable;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Each statement walks an index of times. */
@Singleton
final class SqlStoreCleaner implements StoreCleaner {
  private static final String NOTE_KEYS =
      "INSERT INTO deleted_keys (id, user_handle, deleted_at) SELECT p.id, a.handle, a.created_at FROM passkeys p JOIN accounts a ON a.id = p.account_id"
          + " WHERE a.id = ? AND NOT EXISTS (SELECT 1 FROM deleted_keys d WHERE d.id = p.id)";

  private final Statements statements;

  SqlStoreCleaner(Statements statements) {
    this.statements = statements;
  }

  @Override
  public int remove(Perishable kind, Instant cutoff, int limit) {
    Object[] bounds = {cutoff.toEpochMilli(), (long) limit};
    if (kind != Perishable.UNCONFIRMED_ACCOUNTS) {
      return statements.update("DELETE FROM " + lapsed(kind) + " LIMIT ?", bounds);
    }
    List<byte[]> accounts =
        statements.query(
            "SELECT id FROM " + lapsed(kind) + " LIMIT ? FOR UPDATE",
            row -> row.getBytes(1),
            bounds);
    accounts.forEach(this::removeAccount);
    return accounts.size();
  }

  /** Its keys count as deleted, so that a device which tries one is told to forget it. */
  private void removeAccount(byte[] id) {
    statements.update(NOTE_KEYS, id);
    statements.update("DELETE FROM outside_logins WHERE account_id = ?", id);
    statements.update("DELETE FROM lineage WHERE account_id = ?", id);
    statements.update("DELETE FROM person_names WHERE account_id = ?", id);
    statements.update("DELETE FROM account_languages WHERE account_id = ?", id);
    statements.update(
        "DELETE FROM custom_claims WHERE holder = ?",
        ClaimHolder.of(Columns.accountId(id)).key().getBytes(UTF_8));
    statements.update("DELETE FROM accounts WHERE id = ?", id);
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
