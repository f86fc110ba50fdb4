package dev.keyward.adapter.store.jdbc;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** How the values that many tables share are stored. */
public final class Columns {
  private static final int UUID_BYTES = 16;

  private Columns() {}

  public static byte[] binary(UUID id) {
    return ByteBuffer.allocate(UUID_BYTES)
        .putLong(id.getMostSignificantBits())
        .putLong(id.getLeastSignificantBits())
        .array();
  }

  public static byte[] binary(AccountId id) {
    return binary(id.value());
  }

  public static UUID uuid(byte[] column) {
    ByteBuffer halves = ByteBuffer.wrap(column);
    return new UUID(halves.getLong(), halves.getLong());
  }

  public static AccountId accountId(byte[] column) {
    return new AccountId(uuid(column));
  }

  /** The entries of a comma-separated column. */
  public static List<String> names(String column) {
    return column.isEmpty() ? List.of() : List.of(column.split(",", -1));
  }

  /** The entries of a column that has them between spaces. */
  public static List<String> words(String column) {
    return column.isEmpty() ? List.of() : List.of(column.split(" ", -1));
  }

  public static String text(Set<GroupName> groups) {
    return String.join(",", GroupName.sorted(groups));
  }

  public static Set<GroupName> groups(String column) {
    return names(column).stream().map(GroupName::new).collect(Collectors.toSet());
  }
}
