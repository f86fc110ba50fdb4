package dev.keyward.adapter.store.account;

import dev.keyward.domain.account.Account;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads an account from a plain query that joins {@code accounts a} to another table. */
public final class AccountColumns {
  public static final String LIST =
      "a.id, a.handle, a.email, a.password_hash, a.confirmed, a.flags, a.group_names, a.created_at";

  /** Where the columns that follow {@link #LIST} begin. */
  public static final int NEXT = 9;

  private AccountColumns() {}

  /** The columns that only serve an index are left out. */
  public static Account read(ResultSet row) throws SQLException {
    return new AccountRow(
            row.getBytes(1),
            row.getBytes(2),
            row.getString(3),
            /* emailKey= */ new byte[0],
            /* ownedKey= */ null,
            row.getString(4),
            row.getBoolean(5),
            row.getString(6),
            row.getString(7),
            /* admin= */ false,
            row.getLong(8))
        .toAccount();
  }
}
