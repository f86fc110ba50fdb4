package dev.keyward.application.account;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Batches;
import dev.keyward.domain.common.Bytes;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Where accounts are kept. Addresses are compared by {@link EmailAddress#key()}. */
@Port(store = true)
public interface AccountStore {
  /** False, with nothing stored, when the id or handle is taken or the address has an owner. */
  boolean add(Account account);

  /** For an unconfirmed account with a random id and handle, which nothing can be in the way of. */
  default void addNew(Account account) {
    if (!add(account)) {
      throw new IllegalStateException("A random account id or user handle came up twice");
    }
  }

  Optional<Account> find(AccountId id);

  /** Accounts whose address key begins with these bytes, ordered by that key. */
  List<Account> startingWith(Bytes keyPrefix, int offset, int limit);

  /** Finds the account and keeps other callers of this waiting until the transaction ends. */
  Optional<Account> lock(AccountId id);

  /** Locks, as {@link #lock} does, each account that {@link Account#isAdmin()}. */
  List<Account> lockAdmins();

  /** The confirmed account with this address; there is at most one. */
  Optional<Account> findOwner(EmailAddress email);

  /**
   * The unconfirmed account with this address that an import made; of several, one that signs in.
   */
  default Optional<Account> findImportedUnconfirmed(EmailAddress email) {
    return startingWith(email.key(), 0, 100).stream()
        .filter(
            account ->
                account.email().equals(email)
                    && !account.confirmed()
                    && account.has(AccountFlag.IMPORTED))
        .max(Comparator.comparing(Account::established));
  }

  /** The unconfirmed account with this address that was created last. */
  Optional<Account> findLatestUnconfirmed(EmailAddress email);

  /**
   * Replaces a stored account. False, with nothing changed, when that would give an address a
   * second owner; an unconfirmed account owns none, here and in {@link #add}.
   */
  boolean update(Account account);

  /** Removes the account and all that belongs to it, in every store. */
  void remove(AccountId id);

  /**
   * Removes, as {@link #remove} does, each unconfirmed account with this address. Keyward itself
   * removes them one by one, to record their keys.
   */
  void removeUnconfirmed(EmailAddress email);

  /**
   * Those of these accounts that exist. This and the next two are for imports: override them to
   * save round trips.
   */
  default List<Account> findAll(List<AccountId> ids) {
    return ids.stream().distinct().map(this::find).flatMap(Optional::stream).toList();
  }

  default List<Account> findOwners(List<EmailAddress> emails) {
    return emails.stream().distinct().map(this::findOwner).flatMap(Optional::stream).toList();
  }

  /** Throws when {@link #add} would refuse one. Call it in a transaction. */
  default void addAll(List<Account> accounts) {
    if (!accounts.stream().allMatch(this::add)) {
      throw new IllegalStateException("An account's id, handle or address is taken");
    }
  }

  /**
   * At least each account that has a session, a grant, a link or a ticket. Override it to leave the
   * others out.
   */
  default List<AccountId> inUse() {
    int page = 1000;
    Set<AccountId> all = new LinkedHashSet<>();
    // Pages overlap, so that a deletion meanwhile makes nobody slip between two.
    for (int offset = 0; ; offset += page / 2) {
      List<Account> found = startingWith(Bytes.EMPTY, offset, page);
      found.forEach(account -> all.add(account.id()));
      if (found.size() < page) {
        return List.copyOf(all);
      }
    }
  }

  /**
   * Ordered as by {@link #startingWith}. This and the next are for the admin pages, and read
   * account after account unless you override them.
   *
   * @param hasPasskey for a store that cannot tell by itself
   */
  default List<Account> matching(
      AccountFilter filter, Predicate<AccountId> hasPasskey, int offset, int limit) {
    Bytes start = filter.named().isEmpty() ? filter.keyPrefix() : Bytes.EMPTY;
    return Batches.<Account>of((skip, most) -> startingWith(start, skip, most))
        .flatMap(List::stream)
        .filter(account -> filter.matches(account, hasPasskey))
        .skip(offset)
        .limit(limit)
        .toList();
  }

  /** How many accounts are in each group that has any, whatever their standing. */
  default Map<GroupName, Long> groupSizes() {
    return Batches.<Account>of((skip, most) -> startingWith(Bytes.EMPTY, skip, most))
        .flatMap(List::stream)
        .flatMap(account -> account.groups().stream())
        .collect(Collectors.groupingBy(group -> group, Collectors.counting()));
  }
}
