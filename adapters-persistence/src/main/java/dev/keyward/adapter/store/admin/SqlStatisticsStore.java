package dev.keyward.adapter.store.admin;

import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import dev.keyward.domain.session.SignInMethod;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

@Singleton
final class SqlStatisticsStore implements StatisticsStore {
  /** Taking the few unconfirmed accounts off is far quicker than joining all the others. */
  private static final String ADOPTION =
      """
      SELECT COUNT(*), COUNT(*) - COUNT(password_hash),
        (SELECT COUNT(*) FROM (SELECT DISTINCT account_id FROM passkeys WHERE kind = 'PASSKEY') AS holders)
          - (SELECT COUNT(*) FROM accounts u WHERE u.confirmed = FALSE AND u.flags NOT LIKE '%UNPROVEN_ADDRESS%'
              AND EXISTS (SELECT 1 FROM passkeys p WHERE p.kind = 'PASSKEY' AND p.account_id = u.id))
      FROM accounts WHERE confirmed = TRUE OR flags LIKE '%UNPROVEN_ADDRESS%'""";

  private static final String SIGN_INS =
      """
      SELECT epoch_day, detail, COUNT(*) FROM
        (SELECT FLOOR(happened_at / 86400000) AS epoch_day, detail FROM audit_events WHERE happened_at >= ? AND kind = 'SIGNED_IN') AS recent
      GROUP BY epoch_day, detail""";

  private final Statements statements;

  SqlStatisticsStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public Adoption adoption() {
    return statements
        .queryPatiently(
            ADOPTION, row -> new Adoption(row.getLong(1), row.getLong(3), row.getLong(2)))
        .get(0);
  }

  @Override
  public List<SignInCount> signInsSince(Instant since) {
    return statements.queryPatiently(
        SIGN_INS,
        row ->
            new SignInCount(
                LocalDate.ofEpochDay(row.getLong(1)),
                SignInMethod.valueOf(row.getString(2)),
                row.getLong(3)),
        since.toEpochMilli());
  }
}
