package dev.keyward.adapter.store.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
final class SqlClaimStore implements ClaimStore {
  private static final String SAVE =
      "INSERT INTO custom_claims (holder, name, kind, claim_values) VALUES (?, ?, ?, ?)"
          + " ON DUPLICATE KEY UPDATE kind = VALUES(kind), claim_values = VALUES(claim_values)";

  private final Statements statements;

  SqlClaimStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public List<CustomClaim> of(List<ClaimHolder> holders) {
    return holders.isEmpty()
        ? List.of()
        : statements.query(
            "SELECT holder, name, kind, claim_values FROM custom_claims WHERE holder IN (?"
                + ",?".repeat(holders.size() - 1)
                + ")",
            SqlClaimStore::read,
            holders.stream().map(holder -> holder.key().getBytes(UTF_8)).toArray());
  }

  @Override
  public void save(CustomClaim claim) {
    statements.update(SAVE, row(claim));
  }

  @Override
  public void saveAll(List<CustomClaim> all) {
    statements.updateAll(SAVE, all.stream().map(SqlClaimStore::row).toList());
  }

  @Override
  public boolean remove(ClaimHolder holder, String name) {
    return statements.update(
            "DELETE FROM custom_claims WHERE holder = ? AND name = ?",
            holder.key().getBytes(UTF_8),
            name.getBytes(UTF_8))
        == 1;
  }

  /** The range holds the keys that begin with "group:", and so leaves the users' claims unread. */
  @Override
  public Optional<Set<GroupName>> groups() {
    return Optional.of(
        statements
            .query(
                "SELECT DISTINCT holder FROM custom_claims WHERE holder >= ? AND holder < ?",
                row -> new ClaimHolder(new String(row.getBytes(1), UTF_8)),
                "group:".getBytes(UTF_8),
                "group;".getBytes(UTF_8))
            .stream()
            .flatMap(holder -> holder.group().stream())
            .collect(Collectors.toSet()));
  }

  private static CustomClaim read(ResultSet row) throws SQLException {
    return new CustomClaim(
        new ClaimHolder(new String(row.getBytes(1), UTF_8)),
        new String(row.getBytes(2), UTF_8),
        CustomClaim.Type.valueOf(row.getString(3)),
        row.getString(4).lines().toList());
  }

  private static Object[] row(CustomClaim claim) {
    return new Object[] {
      claim.holder().key().getBytes(UTF_8),
      claim.name().getBytes(UTF_8),
      claim.type().name(),
      String.join("\n", claim.values())
    };
  }
}
