package dev.keyward.application.testing;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the fakes share: one lock, rollback, and rows that go with their account. */
public final class InMemoryDatabase {
  private final ReentrantLock lock = new ReentrantLock();
  private final List<Runnable> undoLog = new ArrayList<>();
  private final List<Consumer<AccountId>> cascades = new ArrayList<>();
  private final List<Consumer<ClientId>> clientCascades = new ArrayList<>();
  private final List<InMemoryTable<?, ?>> tables = new ArrayList<>();
  private final InMemoryTable<AccountId, Account> accounts = table(Account::id);

  private final InMemoryTable<ClientId, Client> clients = table(Client::id);

  public InMemoryTable<ClientId, Client> clients() {
    return clients;
  }

  public InMemoryTable<AccountId, Account> accounts() {
    return accounts;
  }

  /** A table whose rows belong to no account. */
  public <K, R> InMemoryTable<K, R> table(Function<R, K> key) {
    return listed(new InMemoryTable<>(this, key, row -> {}));
  }

  /** A table whose rows need their account, and are removed with it, as by a foreign key. */
  public <K, R> InMemoryTable<K, R> ownedTable(Function<R, K> key, Function<R, AccountId> owner) {
    InMemoryTable<K, R> table =
        listed(new InMemoryTable<>(this, key, row -> requireAccount(owner.apply(row))));
    cascades.add(account -> table.removeWhere(row -> owner.apply(row).equals(account)));
    return table;
  }

  public void removeAccount(AccountId id) {
    atomically(
        () -> {
          cascades.forEach(cascade -> cascade.accept(id));
          return accounts.remove(id);
        });
  }

  /** Its rows must not come back when the id is used again. */
  public void onClientRemoved(Consumer<ClientId> cascade) {
    clientCascades.add(cascade);
  }

  public void removeClient(ClientId id) {
    atomically(
        () -> {
          clientCascades.forEach(cascade -> cascade.accept(id));
          return clients.remove(id);
        });
  }

  /** Runs the work alone. When the outermost call throws, every change is undone. */
  public <T> T atomically(Supplier<T> work) {
    boolean outermost = !lock.isHeldByCurrentThread();
    lock.lock();
    try {
      T result = work.get();
      if (outermost) {
        undoLog.clear();
      }
      return result;
    } finally {
      while (outermost && !undoLog.isEmpty()) {
        undoLog.remove(undoLog.size() - 1).run();
      }
      lock.unlock();
    }
  }

  /** In the order of their making, so the accounts come before what belongs to them. */
  List<InMemoryTable<?, ?>> tables() {
    return List.copyOf(tables);
  }

  void onRollback(Runnable undo) {
    undoLog.add(undo);
  }

  private <K, R> InMemoryTable<K, R> listed(InMemoryTable<K, R> table) {
    tables.add(table);
    return table;
  }

  private void requireAccount(AccountId id) {
    if (accounts.find(id).isEmpty()) {
      throw new IllegalStateException("A row belongs to account " + id + ", which is not stored");
    }
  }
}
