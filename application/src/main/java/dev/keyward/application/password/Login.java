package dev.keyward.application.password;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was typed beside a password, and the accounts that it may mean.
 *
 * @param typed what its guesses are counted under
 * @param candidates in the order in which they are tried; an absent one costs a hash too
 */
record Login(Bytes typed, List<Optional<Account>> candidates) {
  /** For someone who is already known. An address that is not theirs has a count of its own. */
  static Login of(Account account) {
    return new Login(
        account.hasUnprovenAddress() ? Bytes.utf8("holder " + account.id()) : account.email().key(),
        List.of(Optional.of(account)));
  }

  /** Whose history gets a refusal. */
  Optional<AccountId> concerns() {
    return candidates.get(0).filter(Account::established).map(Account::id);
  }

  /** Only these can have a login name, and so a second way to be guessed at. */
  List<AccountId> imported() {
    return present()
        .filter(account -> account.has(AccountFlag.IMPORTED))
        .map(Account::id)
        .distinct()
        .toList();
  }

  /**
   * Whether this account's password resets the count. Anyone can sign up under an address, or may
   * have brought it along, and must not win more guesses at its owner's password by that.
   */
  boolean isClearedBy(Account opened) {
    return (opened.confirmed() && opened.email().key().equals(typed))
        || (opened.established() && present().allMatch(other -> other.id().equals(opened.id())));
  }

  private Stream<Account> present() {
    return candidates.stream().flatMap(Optional::stream);
  }
}
