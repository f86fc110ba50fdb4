package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.common.Outcome;

/** A guarded host with its options. */
public record ListedHost(GuardedHost host, HostOptions options) {
  /** By groups alone: the host's, and those of each rule that may hold for the address. */
  public Outcome<Account> admitAt(AppUrl url, Account account) {
    return host.admit(account)
        .then(
            admitted ->
                options.admitsAt(url, admitted)
                    ? Outcome.accepted(admitted)
                    : Outcome.refused(ForwardAuthRefusal.NOT_IN_PATH_GROUP));
  }
}
