package dev.keyward.application.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFilter;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * How an {@link AccountStore} filters and counts for the admin pages. Its default methods keep
 * this.
 */
public interface AccountFilterContract extends StoreContract {
  private Account member(String localPart, Set<GroupName> groups, AccountFlag... flags) {
    Account account =
        StoreSamples.signUp(EmailAddress.of(localPart + "@example.org")).inGroups(groups);
    for (AccountFlag flag : flags) {
      account = account.with(flag);
    }
    return stored(account);
  }

  private List<Account> matching(AccountFilter filter, int offset, int limit) {
    return stores()
        .accounts()
        .matching(
            filter,
            id -> stores().passkeys().ownedBy(id).stream().anyMatch(Passkey::signsInAlone),
            offset,
            limit);
  }

  private List<Account> inState(String stem, AccountFilter.State state, AccountId... named) {
    return matching(
        new AccountFilter(EmailAddress.keyPrefix(stem), Set.of(named), Optional.empty(), state),
        0,
        9);
  }

  @Test
  default void findsAndCountsTheMembersOfExactlyThatGroup() {
    String stem = StoreSamples.word();
    GroupName group = new GroupName(stem + "_x");
    GroupName longer = new GroupName(stem + "_xy");
    Account second =
        member(stem + "b", Set.of(new GroupName("0"), group, longer), AccountFlag.DISABLED);
    Account first = member(stem + "a", Set.of(group), AccountFlag.CONFIRMED);
    member(
        stem + "c", Set.of(longer, new GroupName(stem + "-x"), new GroupName("x" + group.text())));
    member(stem + "d", Set.of(group));

    assertThat(matching(AccountFilter.membersOf(group), 0, 2)).containsExactly(first, second);
    assertThat(matching(AccountFilter.membersOf(group), 1, 9)).hasSize(2).startsWith(second);
    assertThat(stores().accounts().groupSizes()).containsEntry(group, 3L).containsEntry(longer, 2L);
  }

  @Test
  default void filtersByState() {
    String stem = StoreSamples.word();
    Account invited = member(stem + "a", Set.of(), AccountFlag.INVITED);
    Account barred = member(stem + "b", Set.of(), AccountFlag.INVITED, AccountFlag.DISABLED);
    Account accepted = member(stem + "c", Set.of(), AccountFlag.INVITED, AccountFlag.CONFIRMED);
    Account withSecurityKey = member(stem + "d", Set.of(), AccountFlag.CONFIRMED);
    stored(
        Passkey.register(
            StoreSamples.credential(StoreSamples.bytes(16)),
            PasskeyKind.SECURITY_KEY,
            withSecurityKey.id(),
            StoreSamples.NOW));
    stored(StoreSamples.passkey(member(stem + "e", Set.of(), AccountFlag.CONFIRMED)));
    member(stem + "f", Set.of());

    assertThat(inState(stem, AccountFilter.State.ANY)).hasSize(6);
    assertThat(inState(stem, AccountFilter.State.INVITED)).containsExactly(invited);
    assertThat(inState(stem, AccountFilter.State.DISABLED)).containsExactly(barred);
    assertThat(inState(stem, AccountFilter.State.NO_PASSKEY))
        .containsExactly(accepted, withSecurityKey);
  }

  @Test
  default void namedAccountsJoinThoseOfThePrefixOnceAndUnderTheSameState() {
    String stem = StoreSamples.word();
    Account named = member(stem + "a", Set.of());
    Account both = member(stem + "b", Set.of(), AccountFlag.DISABLED);
    member(stem + "c", Set.of());

    assertThat(
            inState(
                stem + "b",
                AccountFilter.State.ANY,
                named.id(),
                both.id(),
                StoreSamples.accountId()))
        .containsExactly(named, both);
    assertThat(inState(stem + "b", AccountFilter.State.DISABLED, named.id())).containsExactly(both);
  }

  @Test
  default void anAccountWithAnUnprovenAddressCountsAsAUser() {
    String stem = StoreSamples.word();
    Adoption before = stores().statistics().adoption();
    Account withoutKey = member(stem + "a", Set.of(), AccountFlag.UNPROVEN_ADDRESS);
    stored(StoreSamples.passkey(member(stem + "b", Set.of(), AccountFlag.UNPROVEN_ADDRESS)));

    assertThat(inState(stem, AccountFilter.State.NO_PASSKEY)).containsExactly(withoutKey);
    assertThat(stores().statistics().adoption())
        .isEqualTo(
            new Adoption(
                before.users() + 2, before.withPasskey() + 1, before.withoutPassword() + 2));
  }
}
