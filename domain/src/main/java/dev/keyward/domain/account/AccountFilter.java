package dev.keyward.domain.account;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which accounts to list.
 *
 * @param keyPrefix how the key of the address begins
 * @param named accounts that count whatever their address
 */
public record AccountFilter(
    Bytes keyPrefix, Set<AccountId> named, Optional<GroupName> group, State state) {
  /** What an operator may be looking for. */
  public enum State {
    ANY,
    INVITED,
    DISABLED,
    /** Established, with no key that signs in alone. */
    NO_PASSKEY
  }

  public AccountFilter {
    named = Set.copyOf(named);
  }

  public static AccountFilter membersOf(GroupName group) {
    return new AccountFilter(Bytes.EMPTY, Set.of(), Optional.of(group), State.ANY);
  }

  /** Asks about passkeys last, since that costs a look-up. */
  public boolean matches(Account account, Predicate<AccountId> hasPasskey) {
    return (named.contains(account.id())
            || account.email().key().toUtf8().startsWith(keyPrefix.toUtf8()))
        && group.map(account.groups()::contains).orElse(true)
        && switch (state) {
          case ANY -> true;
          case INVITED -> account.standing() == Standing.INVITED;
          case DISABLED -> account.disabled();
          case NO_PASSKEY -> account.established() && !hasPasskey.test(account.id());
        };
  }
}
