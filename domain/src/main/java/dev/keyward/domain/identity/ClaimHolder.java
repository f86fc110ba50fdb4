package dev.keyward.domain.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import java.util.List;
import java.util.stream.Stream;

/** Whom an operator has given a claim: a user, or a group. The key is stored. */
public record ClaimHolder(String key) {
  public static ClaimHolder of(AccountId user) {
    return new ClaimHolder("user:" + user);
  }

  public static ClaimHolder of(GroupName group) {
    return new ClaimHolder("group:" + group.text());
  }

  /** The user, and then their groups by name: the earlier one's claim wins. */
  public static List<ClaimHolder> allFor(Account account) {
    return Stream.concat(
            Stream.of(of(account.id())),
            GroupName.sorted(account.groups()).stream().map(GroupName::new).map(ClaimHolder::of))
        .toList();
  }
}
