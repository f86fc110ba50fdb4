package dev.keyward.adapter.store.account;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.MappedProperty;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@MappedEntity("accounts")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record AccountRow(
    @Id byte[] id,
    byte[] handle,
    String email,
    byte[] emailKey,
    // Micronaut does not see the JSpecify annotation on an array.
    @io.micronaut.core.annotation.Nullable byte @Nullable [] ownedKey,
    @Nullable String passwordHash,
    boolean confirmed,
    String flags,
    String groupNames,
    @MappedProperty("is_admin") boolean admin,
    long createdAt) {

  static AccountRow of(Account account) {
    byte[] emailKey = account.email().key().toArray();
    return new AccountRow(
        Columns.binary(account.id()),
        account.handle().bytes().toArray(),
        account.email().text(),
        emailKey,
        account.confirmed() ? emailKey : null,
        account.password().map(PasswordHash::encoded).orElse(null),
        account.confirmed(),
        account.flags().stream()
            .filter(flag -> flag != AccountFlag.CONFIRMED)
            .map(AccountFlag::name)
            .sorted()
            .collect(Collectors.joining(",")),
        Columns.text(account.groups()),
        account.isAdmin(),
        account.createdAt().toEpochMilli());
  }

  Account toAccount() {
    return account(id, handle, email, passwordHash, confirmed, flags, groupNames, createdAt);
  }

  /** From the columns that hold the account; the others only serve an index. */
  static Account account(
      byte[] id,
      byte[] handle,
      String email,
      @Nullable String passwordHash,
      boolean confirmed,
      String flags,
      String groupNames,
      long createdAt) {
    return new Account(
        Columns.accountId(id),
        new UserHandle(Bytes.of(handle)),
        EmailAddress.of(email),
        Optional.ofNullable(passwordHash).map(PasswordHash::new),
        allFlags(confirmed, flags),
        Columns.groups(groupNames),
        Instant.ofEpochMilli(createdAt));
  }

  private static Set<AccountFlag> allFlags(boolean confirmed, String flags) {
    Set<AccountFlag> all =
        confirmed ? EnumSet.of(AccountFlag.CONFIRMED) : EnumSet.noneOf(AccountFlag.class);
    Columns.names(flags).forEach(name -> all.add(AccountFlag.valueOf(name)));
    return all;
  }

  /** Micronaut Data may log a row, and this one holds a password hash. */
  @Override
  public String toString() {
    return "AccountRow[" + Columns.accountId(id) + "]";
  }
}
