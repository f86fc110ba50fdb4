package dev.keyward.adapter.store.account;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.sharedcommit.SharedCommit;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.account.AccountStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Bytes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

@Singleton
final class SqlAccountStore implements AccountStore {
  /** Tickets are known by their lineage alone. */
  private static final String IN_USE =
      "SELECT account_id FROM sessions UNION SELECT account_id FROM grants UNION SELECT account_id FROM mailed_links"
          + " UNION SELECT account_id FROM lineage WHERE expires_at IS NOT NULL";

  private final AccountRepository rows;
  private final SharedCommit sharedCommit;
  private final Statements statements;
  private final AccountQueries queries;

  SqlAccountStore(
      AccountRepository rows,
      SharedCommit sharedCommit,
      Statements statements,
      AccountQueries queries) {
    this.rows = rows;
    this.sharedCommit = sharedCommit;
    this.statements = statements;
    this.queries = queries;
  }

  @Override
  public boolean add(Account account) {
    return SqlErrors.unlessDuplicate(() -> rows.insert(AccountRow.of(account)));
  }

  @Override
  public Optional<Account> find(AccountId id) {
    return rows.findById(Columns.binary(id)).map(AccountRow::toAccount);
  }

  @Override
  public Optional<Account> lock(AccountId id) {
    return sharedCommit
        .batch()
        .map(batch -> batch.require(Account.class, id))
        .or(() -> rows.findByIdForUpdate(Columns.binary(id)).map(AccountRow::toAccount));
  }

  @Override
  public Optional<Account> findOwner(EmailAddress email) {
    return rows.findByOwnedKey(email.key().toArray()).map(AccountRow::toAccount);
  }

  @Override
  public Optional<Account> findLatestUnconfirmed(EmailAddress email) {
    return rows.findLatestUnconfirmed(email.key().toArray()).map(AccountRow::toAccount);
  }

  @Override
  public boolean update(Account account) {
    return SqlErrors.unlessDuplicate(() -> rows.update(AccountRow.of(account)));
  }

  @Override
  public void remove(AccountId id) {
    rows.deleteById(Columns.binary(id));
    rows.deleteOwnEvents(Columns.binary(id));
  }

  @Override
  public void removeUnconfirmed(EmailAddress email) {
    rows.findByEmailKeyAndConfirmedFalseForUpdate(email.key().toArray())
        .forEach(row -> remove(Columns.accountId(row.id())));
  }

  @Override
  public List<Account> startingWith(Bytes keyPrefix, int offset, int limit) {
    byte[] end = AccountQueries.endOf(keyPrefix);
    return rows.inKeyRange(keyPrefix.toArray(), end, offset, limit).stream()
        .map(AccountRow::toAccount)
        .toList();
  }

  @Override
  public List<Account> lockAdmins() {
    return rows.lockAdmins().stream().map(AccountRow::toAccount).filter(Account::isAdmin).toList();
  }

  @Override
  public List<Account> findAll(List<AccountId> ids) {
    return ids.isEmpty()
        ? List.of()
        : rows.findByIdIn(ids.stream().map(Columns::binary).toList()).stream()
            .map(AccountRow::toAccount)
            .toList();
  }

  @Override
  public List<Account> findOwners(List<EmailAddress> emails) {
    return emails.isEmpty()
        ? List.of()
        : rows
            .findByOwnedKeyIn(emails.stream().map(email -> email.key().toArray()).toList())
            .stream()
            .map(AccountRow::toAccount)
            .toList();
  }

  @Override
  public void addAll(List<Account> accounts) {
    rows.saveAll(accounts.stream().map(AccountRow::of).toList());
  }

  @Override
  public List<AccountId> inUse() {
    return statements.query(IN_USE, row -> Columns.accountId(row.getBytes(1)));
  }

  @Override
  public List<Account> matching(
      AccountFilter filter, Predicate<AccountId> hasPasskey, int offset, int limit) {
    return queries.matching(filter, offset, limit);
  }

  @Override
  public Map<GroupName, Long> groupSizes() {
    return queries.groupSizes();
  }
}
