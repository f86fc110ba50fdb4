package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.passkey.Passkey;
import java.util.Optional;
import java.util.Set;

/** Lists users for an operator: by address, name, state or group. */
public final class UserSearch {
  /** How far the search by name went. */
  public enum ByName {
    COMPLETE,
    /** More than {@link #MOST_NAMES} match, and some may be left out. */
    CUT_SHORT,
    /** A swapped store cannot search. */
    UNAVAILABLE
  }

  /** A user, with their names if they have any yet. */
  public record User(Account account, Optional<Names> names) {}

  /** One page of a search. */
  public record Found(Slice<User> users, ByName byName) {}

  public static final int MOST_NAMES = 500;

  private final AccountStore accounts;
  private final NameStore names;
  private final PasskeyStore passkeys;

  public UserSearch(AccountStore accounts, NameStore names, PasskeyStore passkeys) {
    this.accounts = accounts;
    this.names = names;
    this.passkeys = passkeys;
  }

  /** Those whose address begins with the text, or whose name holds it. */
  public Found find(String text, AccountFilter.State state, int page) {
    Optional<Set<AccountId>> named =
        text.isBlank() ? Optional.of(Set.of()) : names.search(text.strip(), MOST_NAMES + 1);
    return new Found(
        list(
            new AccountFilter(
                EmailAddress.keyPrefix(text), named.orElse(Set.of()), Optional.empty(), state),
            page),
        named
            .map(ids -> ids.size() > MOST_NAMES ? ByName.CUT_SHORT : ByName.COMPLETE)
            .orElse(ByName.UNAVAILABLE));
  }

  public Slice<User> membersOf(GroupName group, int page) {
    return list(AccountFilter.membersOf(group), page);
  }

  private Slice<User> list(AccountFilter filter, int page) {
    return Slice.read(
        page,
        (offset, limit) ->
            accounts.matching(filter, this::hasPasskey, offset, limit).stream()
                .map(account -> new User(account, names.find(account.id())))
                .toList());
  }

  private boolean hasPasskey(AccountId account) {
    return passkeys.ownedBy(account).stream().anyMatch(Passkey::signsInAlone);
  }
}
