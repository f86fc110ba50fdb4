package dev.keyward.application.oidc;

import dev.keyward.application.account.AccountStore;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import java.util.Optional;

/**
 * Reads a grant's account afresh, so that disabling it, taking a group away or a stricter policy
 * holds at once.
 */
public final class GrantHolders {
  private final AccountStore accounts;
  private final SecondFactorPolicy policy;

  public GrantHolders(AccountStore accounts, SecondFactorPolicy policy) {
    this.accounts = accounts;
    this.policy = policy;
  }

  Optional<Account> of(Grant grant, Client client) {
    return accounts
        .find(grant.account())
        .filter(account -> client.admits(account) && policy.isMetBy(grant.method()));
  }
}
