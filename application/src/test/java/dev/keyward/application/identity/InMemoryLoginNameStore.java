package dev.keyward.application.identity;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.identity.LoginName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A fake that keeps the login name store's contract. */
public final class InMemoryLoginNameStore implements LoginNameStore {
  private record Row(LoginName name, AccountId account) {}

  private final InMemoryTable<LoginName, Row> byName;
  private final InMemoryTable<AccountId, Row> byAccount;

  public InMemoryLoginNameStore(InMemoryDatabase database) {
    this.byName = database.table(Row::name);
    this.byAccount = database.table(Row::account);
  }

  @Override
  public void addAll(Map<AccountId, LoginName> names) {
    names.forEach(
        (account, name) -> {
          byName.add(new Row(name, account));
          byAccount.add(new Row(name, account));
        });
  }

  @Override
  public Map<LoginName, AccountId> holders(List<LoginName> names) {
    return names.stream()
        .distinct()
        .flatMap(name -> byName.find(name).stream())
        .collect(Collectors.toMap(Row::name, Row::account));
  }

  @Override
  public Optional<LoginName> of(AccountId account) {
    return byAccount.find(account).map(Row::name);
  }

  @Override
  public boolean isEmpty() {
    return byName.where(row -> true).findAny().isEmpty();
  }

  @Override
  public void remove(AccountId account) {
    of(account).ifPresent(byName::remove);
    byAccount.remove(account);
  }
}
