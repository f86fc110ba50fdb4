package dev.keyward.domain.identity;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import java.time.Instant;

/**
 * An account's names.
 *
 * @param updatedAt when one of them, or the address, last changed
 */
public record Names(
    AccountId account, UserName userName, DisplayName displayName, Instant updatedAt) {
  public static Names first(Account account, UserName userName, Instant now) {
    return new Names(account.id(), userName, DisplayName.defaultFor(account.email()), now);
  }

  public Names with(UserName other, Instant now) {
    return new Names(account, other, displayName, now);
  }

  public Names with(DisplayName other, Instant now) {
    return new Names(account, userName, other, now);
  }

  public Names touchedAt(Instant now) {
    return new Names(account, userName, displayName, now);
  }
}
