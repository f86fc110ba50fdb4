package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;

/** A guarded host with its options. */
public record ListedHost(GuardedHost host, HostOptions options) {
  /** By groups alone: the host's, and those of each rule that may hold for the address. */
  public Outcome<Account> admitAt(AppUrl url, Account account) {
    return options.admitsAt(url, account)
        ? host.admit(account)
        : Outcome.refused(ForwardAuthRefusal.NOT_IN_GROUP);
  }
}
