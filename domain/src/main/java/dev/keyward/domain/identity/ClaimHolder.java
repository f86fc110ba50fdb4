package dev.keyward.domain.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whom an operator has given a claim: a user, or a group. The key is stored. */
public record ClaimHolder(String key) {
  private static final String GROUP = "group:";

  public static ClaimHolder of(AccountId user) {
    return new ClaimHolder("user:" + user);
  }

  public static ClaimHolder of(GroupName group) {
    return new ClaimHolder(GROUP + group.text());
  }

  /** Absent for a user. */
  public Optional<GroupName> group() {
    return key.startsWith(GROUP)
        ? Optional.of(new GroupName(key.substring(GROUP.length())))
        : Optional.empty();
  }

  /** The user, and then their groups by name: the earlier one's claim wins. */
  public static List<ClaimHolder> allFor(Account account) {
    return Stream.concat(
            Stream.of(of(account.id())),
            GroupName.sorted(account.groups()).stream().map(GroupName::new).map(ClaimHolder::of))
        .toList();
  }
}
