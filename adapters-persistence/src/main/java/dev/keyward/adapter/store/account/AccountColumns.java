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

  public static Account read(ResultSet row) throws SQLException {
    return AccountRow.account(
        row.getBytes(1),
        row.getBytes(2),
        row.getString(3),
        row.getString(4),
        row.getBoolean(5),
        row.getString(6),
        row.getString(7),
        row.getLong(8));
  }
}
