package dev.keyward.adapter.store.account;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Bytes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The admin pages' questions about all accounts, which no index answers. */
@Singleton
final class AccountQueries {
  private static final String SIZES =
      "SELECT group_names, COUNT(*) FROM accounts WHERE group_names <> '' GROUP BY group_names";

  private final Statements statements;

  AccountQueries(Statements statements) {
    this.statements = statements;
  }

  /** No UTF-8 text holds the byte 0xFF, so it ends the range of the keys with a prefix. */
  static byte[] endOf(Bytes keyPrefix) {
    return keyPrefix.append(Bytes.of(new byte[] {(byte) 0xFF})).toArray();
  }

  List<Account> matching(AccountFilter filter, int offset, int limit) {
    StringBuilder sql =
        new StringBuilder(
            "SELECT "
                + AccountColumns.LIST
                + " FROM accounts a WHERE (a.email_key >= ? AND a.email_key < ?");
    List<Object> values =
        new ArrayList<>(List.of(filter.keyPrefix().toArray(), endOf(filter.keyPrefix())));
    if (!filter.named().isEmpty()) {
      sql.append(" OR a.id IN (?").append(",?".repeat(filter.named().size() - 1)).append(')');
      filter.named().forEach(id -> values.add(Columns.binary(id)));
    }
    sql.append(')').append(condition(filter.state()));
    filter
        .group()
        .ifPresent(
            group -> {
              sql.append(" AND LOCATE(?, CONCAT(',', a.group_names, ',')) > 0");
              values.add("," + group.text() + ",");
            });
    sql.append(" ORDER BY a.email_key, a.confirmed, a.created_at LIMIT ? OFFSET ?");
    values.addAll(List.of((long) limit, (long) offset));
    return statements.queryPatiently(sql.toString(), AccountColumns::read, values.toArray());
  }

  Map<GroupName, Long> groupSizes() {
    Map<GroupName, Long> sizes = new HashMap<>();
    statements
        .queryPatiently(SIZES, row -> Map.entry(Columns.groups(row.getString(1)), row.getLong(2)))
        .forEach(
            alike ->
                alike.getKey().forEach(group -> sizes.merge(group, alike.getValue(), Long::sum)));
    return sizes;
  }

  private static String condition(AccountFilter.State state) {
    return switch (state) {
      case ANY -> "";
      case INVITED ->
          " AND a.confirmed = FALSE AND "
              + has(AccountFlag.INVITED)
              + " AND NOT "
              + has(AccountFlag.DISABLED);
      case DISABLED -> " AND " + has(AccountFlag.DISABLED);
      case NO_PASSKEY ->
          " AND (a.confirmed = TRUE OR "
              + has(AccountFlag.UNPROVEN_ADDRESS)
              + ") AND NOT EXISTS (SELECT 1 FROM passkeys p WHERE p.kind = 'PASSKEY' AND p.account_id = a.id)";
    };
  }

  private static String has(AccountFlag flag) {
    return "(LOCATE('," + flag.name() + ",', CONCAT(',', a.flags, ',')) > 0)";
  }
}
