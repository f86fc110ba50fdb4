package dev.keyward.application.identity;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.identity.UserName;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fake that keeps the name store's contract. */
public final class InMemoryNameStore implements NameStore {
  private record Reservation(Bytes key, AccountId account) {}

  private final InMemoryTable<AccountId, Names> rows;
  private final InMemoryTable<Bytes, Reservation> reserved;

  public InMemoryNameStore(InMemoryDatabase database) {
    this.rows = database.table(Names::account);
    this.reserved = database.table(Reservation::key);
  }

  @Override
  public Optional<Names> find(AccountId account) {
    return rows.find(account);
  }

  @Override
  public void save(Names names) {
    rows.put(names);
  }

  @Override
  public void remove(AccountId account) {
    rows.remove(account);
  }

  @Override
  public boolean reserve(UserName name, AccountId account) {
    reserved.addIfAbsent(new Reservation(name.key(), account));
    return reserved.find(name.key()).orElseThrow().account().equals(account);
  }

  @Override
  public Optional<Set<AccountId>> search(String text, int limit) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return Optional.of(
        rows.where(
                names ->
                    Stream.of(names.userName().text(), names.displayName().text())
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(wanted)))
            .map(Names::account)
            .limit(limit)
            .collect(Collectors.toSet()));
  }
}
